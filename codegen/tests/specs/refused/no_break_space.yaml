format: 1
panel:
  vendor: Acme
  model: X1
  revision: A
