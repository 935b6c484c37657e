seeds:
  - name: caveats
    description: >-
      Everything that a caveat can say. One row per code. In the text, {0}, {1} and {2} stand for
      the values that the model gives with the code. marts.caveats describes the other columns.
    config:
      column_types:
        code: string
        severity: string
        rank: integer
        is_general: boolean
        concerns: string
        headline: string
        text: string
        advice: string
    columns:
      - name: severity
        data_tests:
          - accepted_values:
              arguments: {values: [warning, note]}
