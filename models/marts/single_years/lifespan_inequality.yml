models:
  - name: lifespan_inequality
    description: >-
      How much the age at death varies, in each complete life table. One row per population and
      period.
    config:
      materialized: by_source
      tags: [branch_single_years]
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year_from, year_to]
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
      - name: e0
        data_type: double
        description: >-
          The mean age at death, by single years. It differs a little from the abridged e0.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: standard_deviation
        data_type: double
        description: Of the age at death, in years, from birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: gini
        data_type: double
        description: >-
          Of lifespans: 0 if all are equal, and 0.5 under a constant hazard.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e_dagger
        data_type: double
        description: The years of life that a death loses, on average.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: median_age
        data_type: double
        description: The age by which half have died.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: modal_age
        data_type: double
        description: >-
          The commonest age at death from 10 on, or 0 if deaths have no peak there. More may die in
          infancy.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: boundary_note
        data_type: varchar
        description: "{{ doc('boundary_note') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
