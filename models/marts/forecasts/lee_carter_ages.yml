models:
  - name: lee_carter_ages
    description: >-
      The classical Lee-Carter fit, ln mx = ax + bx * kt. One row per population and age. bx sums
      to 1.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, age]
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
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ax
        data_type: double
        description: Mean of ln mx over the years fitted. It is not the life table's ax.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: bx
        data_type: double
        description: How strongly ln mx at this age follows kt.
        constraints: [{type: not_null, warn_unsupported: false}]
