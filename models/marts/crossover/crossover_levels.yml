models:
  - name: crossover_levels
    description: >-
      The level at which each imported family of model life tables crosses over. One row per
      source, family, sex and pivot age.
    config:
      materialized: by_source
      tags: [branch_models]
      meta:
        key: [source, family, sex, pivot_age]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: family
        data_type: varchar
        description: "{{ doc('family') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: pivot_age
        data_type: integer
        description: "{{ doc('pivot_age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0
        data_type: double
        description: >-
          e0 at the crossover, by a straight line between levels. Null if the levels do not span
          it.
      - name: q
        data_type: double
        description: Probability of dying before the pivot age there.
