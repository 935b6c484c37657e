models:
  - name: life_tables
    description: >-
      Period life tables: annual, smoothed over several years, and official. One row per
      population, period and age. In each table lx starts at 100,000, dx sums to it, and ex =
      person_years_above / lx (to one decimal in official tables).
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
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: mx
        data_type: double
        description: "{{ doc('mx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ax
        data_type: double
        description: "{{ doc('ax') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: qx
        data_type: double
        description: "{{ doc('qx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: lx
        data_type: double
        description: "{{ doc('lx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dx
        data_type: double
        description: "{{ doc('dx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: person_years
        data_type: double
        description: "{{ doc('person_years') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: person_years_above
        data_type: double
        description: "{{ doc('person_years_above') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex
        data_type: double
        description: "{{ doc('ex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex_lower
        data_type: double
        description: Lower 95% confidence limit of ex. Null without counts or printed limits.
      - name: ex_upper
        data_type: double
        description: Upper 95% confidence limit of ex. Null without counts or printed limits.
      - name: published_ex
        data_type: double
        description: The ex that the source itself gives for this row, if any.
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
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
