insert into customer (id, tenant, company_name, credit_score) values
  (1, 'north', 'Fjord Freight', 710),
  (2, 'north', 'Birch & Daughters', 540),
  (3, 'north', 'aurora labs', null),
  (4, 'south', 'Olive Grove', 650),
  (5, 'south', 'Fjord Freight Iberia', 480);

insert into invoice (id, tenant, customer_id, number, status, total_amount, issued_at, paid_at, internal_note) values
  (1, 'north', 1, 'N-1001', 'PAID', 1200.00, '2024-01-10 08:30:00', '2024-02-01 10:00:00', null),
  (2, 'north', 2, 'N-1002', 'SENT', 89.90, '2024-01-10 23:45:00', null, 'Pays late'),
  (3, 'north', 1, 'N-1003', 'PAID', 450.00, '2024-02-14 12:00:00', '2024-02-20 09:15:00', null),
  (4, 'north', 3, 'N-1004', 'DRAFT', 3000.00, '2024-03-01 00:00:00', null, 'Discount agreed by phone'),
  (5, 'north', 2, 'N-1005', 'SENT', 610.50, '2024-03-31 01:30:00', null, null),
  (6, 'south', 4, 'S-2001', 'PAID', 75.00, '2024-01-22 16:20:00', '2024-01-23 08:00:00', null),
  (7, 'south', 5, 'S-2002', 'SENT', 980.00, '2024-03-05 11:05:00', null, 'Disputed');

insert into invoice_line (id, invoice_id, product, quantity) values
  (1, 1, 'Pallet', 10),
  (2, 1, 'Insurance', 1),
  (3, 2, 'Crate', 2),
  (4, 3, 'Pallet', 3),
  (5, 5, 'Crate', 12),
  (6, 5, 'Pallet', 1),
  (7, 6, 'Crate', 1),
  (8, 7, 'Pallet', 8);
