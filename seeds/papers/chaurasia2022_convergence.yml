seeds:
  - name: chaurasia2022_convergence
    description: >-
      The figures on convergence between 17 states in the text of Chaurasia (2022). One row per
      figure.
    config:
      column_types:
        measure: varchar
        label: varchar
        printed: double
        tolerance: double
    columns:
      - name: measure
        description: The column of `marts.convergence` that it is compared with.
      - name: tolerance
        description: >-
          Ours, for e0 that is rounded to one decimal.
