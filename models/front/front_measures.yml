models:
  - name: front_measures
    description: What `estimates` and `outlook` measure. One row per measure.
    config:
      alias: measures
      tags: [branch_national]
      meta:
        key: [measure]
    data_tests: [has_unique_key]
    columns:
      - name: measure
        data_type: varchar
        description: The name that the other tables use.
        constraints: [{type: not_null}]
      - name: name
        data_type: varchar
        description: What to call it in a chart.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: "{{ doc('front_unit') }}"
        constraints: [{type: not_null}]
      - name: description
        data_type: varchar
        description: What it means.
        constraints: [{type: not_null}]
      - name: is_higher_better
        data_type: boolean
        description: Which end has rank 1. Null for a measure that is not ranked.
      - name: rounded_to
        data_type: double
        description: The step to which official figures are rounded, and to which any should be quoted.
