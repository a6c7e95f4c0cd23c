-- Spring Security's own tables. An authority is a role, ROLE_sales, or a permission.
create table users (username varchar(50) primary key, password varchar(500) not null, enabled boolean not null);
create table authorities (username varchar(50) not null references users, authority varchar(100) not null);

create table role_grant (role varchar(50), permission varchar(100), primary key (role, permission));
create table role_parent (role varchar(50), parent varchar(50), primary key (role, parent));
create table resource_role_grant (role varchar(50), permission varchar(100), primary key (role, permission));

create table customer (id bigint primary key, name varchar(100) not null);
create table contact (id bigint primary key, username varchar(50) not null unique);
create table ticket (id bigint primary key, title varchar(100) not null, contact_id bigint references contact);
