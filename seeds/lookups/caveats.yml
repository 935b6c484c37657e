seeds:
  - name: caveats
    description: >-
      Everything that a caveat can say. One row per code. In the text, {0}, {1} and {2} stand for
      the values that the model gives with the code.
    config:
      column_types:
        code: string
        severity: string
        text: string
    columns:
      - name: severity
        data_tests:
          - accepted_values:
              arguments: {values: [warning, note]}
