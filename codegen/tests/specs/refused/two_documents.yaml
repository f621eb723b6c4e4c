format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
---
format: 1
