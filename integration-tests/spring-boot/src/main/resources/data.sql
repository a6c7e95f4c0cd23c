insert into users values ('ann', '{noop}ann-password', true), ('bob', '{noop}bob-password', true), ('eve', '{noop}eve-password', true);
insert into authorities values ('ann', 'ROLE_manager'), ('bob', 'ROLE_sales'), ('eve', 'customer:delete');

insert into role_grant values ('sales', 'customer:read'), ('manager', 'customer:delete'), ('manager', 'grant:edit');
insert into role_parent values ('manager', 'sales');

insert into customer values (1, 'Northwind Bakery'), (2, 'Harbour Cycles'), (3, 'Alder Books'), (4, 'Quay Florists');
