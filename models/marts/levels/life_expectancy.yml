models:
  - name: life_expectancy
    description: >-
      The headline figures of each life table, and the official e0 series. One row per population
      and period. Where only e0 was published, or a table has no group starting at the age needed,
      the other figures are null.
    config:
      materialized: by_source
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
        description: Life expectancy at birth, in years.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e1
        data_type: double
        description: Life expectancy at age 1, in years.
      - name: e5
        data_type: double
        description: Life expectancy at age 5, in years.
      - name: e15
        data_type: double
        description: Life expectancy at age 15, in years.
      - name: e60
        data_type: double
        description: Life expectancy at age 60, in years.
      - name: q0
        data_type: double
        description: Probability of dying before age 1, per birth.
      - name: q5
        data_type: double
        description: Probability of dying before age 5, per birth.
      - name: adult_45q15
        data_type: double
        description: Probability of dying between ages 15 and 60, 1 - l60 / l15.
      - name: premature_70q0
        data_type: double
        description: Probability of dying before age 70, 1 - l70 / l0.
      - name: e0_lower
        data_type: double
        description: Lower 95% confidence limit of e0. Null without counts or printed limits.
      - name: e0_upper
        data_type: double
        description: Upper 95% confidence limit of e0. Null without counts or printed limits.
      - name: published_e0
        data_type: double
        description: The e0 that the source itself gives for this table, if any.
      - name: official_e0
        data_type: double
        description: >-
          The e0 that SRS published for the same population and period, if it is bundled or in an
          imported official table.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_smoothed
        data_type: boolean
        description: "{{ doc('is_smoothed') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_derived
        data_type: boolean
        description: "{{ doc('is_derived') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: aggregation
        data_type: varchar
        description: "{{ doc('aggregation') }}"
      - name: spans_boundary_change
        data_type: boolean
        description: "{{ doc('spans_boundary_change') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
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
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
