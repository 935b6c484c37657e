models:
  - name: convergence
    description: >-
      Whether the states' e0 have drawn together. One row per source, kind of population and pair
      of years, over the states that have both years. States count equally.
    config:
      materialized: by_source
      meta:
        key: [source, sex, residence, dimension, subgroup, start_year, end_year]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_year
        data_type: double
        description: "{{ doc('start_year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: end_year
        data_type: double
        description: "{{ doc('end_year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: states
        data_type: integer
        description: How many states are compared.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_spread
        data_type: double
        description: Highest e0 less lowest, in start_year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: end_spread
        data_type: double
        description: Highest e0 less lowest, in end_year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_cv
        data_type: double
        description: >-
          Coefficient of variation of e0 in start_year, from the sample standard deviation.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: end_cv
        data_type: double
        description: The same in end_year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: rank_correlation
        data_type: double
        description: >-
          Spearman's correlation between starting e0 and gain. Negative when those behind gain
          most.
      - name: rank_persistence
        data_type: double
        description: Spearman's correlation between starting and ending e0.
      - name: gain_slope
        data_type: double
        description: Least-squares slope of gain on starting e0.
      - name: caveat
        data_type: varchar
        description: Names any shock year, and the states whose territory differs between the years.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
