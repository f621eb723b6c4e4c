format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
revisions:
  - {version: "0.1", date: 2020-01-05, changes: First}
  - {version: "0.2", date: 2019-01-06, changes: Second}
  - {version: "0.3", date: 2020-02-01, changes: Third}
