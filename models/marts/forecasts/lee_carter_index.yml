models:
  - name: lee_carter_index
    description: >-
      The classical Lee-Carter index. One row per population and year fitted. kt sums to 0.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year]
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
      - name: year
        data_type: double
        description: Middle of the period.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: kt
        data_type: double
        description: The level of mortality.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: drift
        data_type: double
        description: The change in kt per calendar year.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
