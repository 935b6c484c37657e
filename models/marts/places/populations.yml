models:
  - name: populations
    description: >-
      The census of 2011, and imported populations. One row per population, period and age.
      People whose age is not stated are left out.
    config:
      materialized: by_source
      tags: [branch_populations]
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
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: population
        data_type: double
        description: Persons in the age group.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
