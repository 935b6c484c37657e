models:
  - name: crossover_decomposition
    description: >-
      Kitagawa's split of the change in the gap between e0 and life expectancy at the pivot age.
      One row per population, pivot age and span. below + above = gap_change.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, pivot_age, start_year, end_year]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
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
      - name: pivot_age
        data_type: integer
        description: "{{ doc('pivot_age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_year
        data_type: double
        description: "{{ doc('start_year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: end_year
        data_type: double
        description: "{{ doc('end_year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: gap_change
        data_type: double
        description: The change in the gap, in years.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: below
        data_type: double
        description: Years of it due to mortality before the pivot age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: above
        data_type: double
        description: Years of it due to mortality after the pivot age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: below_share
        data_type: double
        description: below / gap_change. Far outside 0 to 1 when the gap barely moves.
      - name: above_share
        data_type: double
        description: above / gap_change.
      - name: caveat
        data_type: varchar
        description: Says how much of the change is a break in SRS's infant rate.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
