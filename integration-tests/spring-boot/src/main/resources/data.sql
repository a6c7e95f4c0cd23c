insert into users values ('ann', '{noop}ann-password', true), ('bob', '{noop}bob-password', true), ('eve', '{noop}eve-password', true);
insert into authorities values ('ann', 'ROLE_manager'), ('bob', 'ROLE_sales'), ('eve', 'customer:delete');

insert into role_grant values ('sales', 'customer:read'), ('manager', 'customer:delete'), ('manager', 'grant:edit'), ('manager', 'ticket:read');
insert into resource_role_grant values ('reporter', 'ticket:read'), ('reporter', 'ticket:edit');
insert into role_parent values ('manager', 'sales');

insert into customer values (1, 'Northwind Bakery'), (2, 'Harbour Cycles'), (3, 'Alder Books'), (4, 'Quay Florists');
insert into contact values (1, 'bob'), (2, 'eve');
insert into ticket values (1, 'Late order', 1), (2, 'Wrong size', 2), (3, 'New address', 1), (4, 'Walk-in', null);
