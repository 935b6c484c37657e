models:
  - name: group_gaps
    description: >-
      Each group's gap in e0 to a reference group, by age, by Arriaga's method. One row per
      population, period and age. contribution sums to e0_gap, which is below zero where the group
      lives less long.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year_from, year_to, age]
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
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: reference_group
        data_type: varchar
        description: >-
          The group compared with: the one in the var reference_groups, or failing that the one with
          the highest e0.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: contribution
        data_type: double
        description: Years of the gap in e0 that are due to this age group.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex_gap
        data_type: double
        description: The group's life expectancy at this age, less the reference group's.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0_gap
        data_type: double
        description: The group's life expectancy at birth, less the reference group's.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: reference_note
        data_type: varchar
        description: Whom the reference group includes.
      - name: caveat
        data_type: varchar
        description: The caveat of the group's own life table.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
