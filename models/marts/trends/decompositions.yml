models:
  - name: decompositions
    description: >-
      The change in e0 between two periods, by age. One row per population, method, span and age.
      contribution sums to e0_change.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, method, start_year, end_year, age]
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
      - name: method
        data_type: varchar
        description: "{{ doc('decomposition_method') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_year
        data_type: double
        description: "{{ doc('start_year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: end_year
        data_type: double
        description: "{{ doc('end_year') }}"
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
        description: Years of the change in e0 that are due to this age group.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0_change
        data_type: double
        description: e0 in end_year less e0 in start_year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_whole_series
        data_type: boolean
        description: True for the span from the series' first table to its last.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: segment
        data_type: integer
        description: The segment of marts.trends that the span is, if any.
      - name: caveat
        data_type: varchar
        description: >-
          Names any shock year in the two periods, and any shift in the rates or change of territory
          between them.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
