models:
  - name: small_state_accuracy
    description: >-
      The test of the model behind the `modelled` rows of `best_estimates`. One row per state that
      has an official e0, predicted from the other states alone. These predictions are not for
      quoting.
    config:
      tags: [branch_national]
      meta:
        key: [area]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null}]
      - name: official_e0
        data_type: double
        description: The official life expectancy at birth.
        constraints: [{type: not_null}]
      - name: predicted_e0
        data_type: double
        description: What the model gives without seeing it.
      - name: predicted_lower
        data_type: double
        description: The lower 95% prediction limit.
      - name: predicted_upper
        data_type: double
        description: The upper 95% prediction limit.
      - name: error
        data_type: double
        description: Predicted less official, in years.
      - name: is_covered
        data_type: boolean
        description: Whether the limits hold the official figure.
