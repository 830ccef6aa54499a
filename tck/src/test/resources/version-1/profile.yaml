version: 1
key: isbn
exclude: [résumé, author.url]
rename:
  pages: page_count
types:
  price: decimal
secret: [password]
lenient: true
