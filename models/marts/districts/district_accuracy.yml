models:
  - name: district_accuracy
    description: >-
      How well each district method predicts life tables that it was not fitted on. One row per
      test, source and method.
    config:
      tags: [branch_trials]
      meta:
        key: [test, source, method]
    data_tests: [has_unique_key]
    columns:
      - name: test
        data_type: varchar
        description: later years, or rural and urban.
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: The source of the tables predicted.
        constraints: [{type: not_null}]
      - name: method
        data_type: varchar
        description: anchored, anchored-q5, fitted or printed. See docs/districts-from-infants.md.
        constraints: [{type: not_null}]
      - name: is_default
        data_type: boolean
        description: Whether this is the method to quote.
        constraints: [{type: not_null}]
      - name: n
        data_type: integer
        description: The number of tables predicted.
        constraints: [{type: not_null}]
      - name: mean_absolute_error
        data_type: double
        description: In years of e0.
      - name: largest_error
        data_type: double
        description: In years of e0.
      - name: bias
        data_type: double
        description: The mean of predicted less observed e0.
      - name: coverage
        data_type: double
        description: The share inside their 95% intervals.
      - name: mean_width
        data_type: double
        description: Of the intervals, in years.
