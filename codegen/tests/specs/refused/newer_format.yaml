format: 2
panels: [anything]
