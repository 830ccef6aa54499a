insert into book (id, title, page_count) values
  (1, 'Dune', 412),
  (2, 'Dune Messiah', 256),
  (3, 'Emma', 474),
  (4, 'Cosmos', 365),
  (5, 'Walden', null),
  (6, 'Middlemarch', 880),
  (7, 'Flatland', 96),
  (8, 'The Time Machine', 96);
