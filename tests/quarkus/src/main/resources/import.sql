insert into Rack (id, slug, branch) values (1, 'poetry', 'north'), (2, 'banned', 'south'), (3, 'empty', 'north');
insert into Volume (id, title, pageCount, price, donor, rack_id) values (1, 'Odes', 80, 1101, 'Fanny', 1), (2, null, null, 1102, null, null), (3, 'Ulysses', 730, 1103, 'Nora', 2), (4, 'Ariel & C++', 86, 1104, 'Ted', 1);
insert into Loan (id, reader, due, volume_id) values (1, 'ann', '2026-03-01', 1), (2, 'bob', '2026-04-01', 4), (3, 'ann', '2026-05-01', 3);
