models:
  - name: small_state_trials
    description: >-
      The test of the model behind the `modelled` rows of `best_estimates`, for all persons, each
      sex, town and country. One row per large state and each of those, predicted from the other
      states alone. These predictions are not for quoting.
    config:
      tags: [branch_national]
      meta:
        key: [area, sex, residence]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
      - name: official_e0
        data_type: double
        description: The official life expectancy at birth.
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
