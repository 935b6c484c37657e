models:
  - name: trend_fits
    description: >-
      Observed and fitted e0, for charts. One row per population and period of each fitted series.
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
        description: Observed life expectancy at birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: fitted_e0
        data_type: double
        description: The trend's value.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: segment
        data_type: integer
        description: The segment of marts.trends that starts at or runs through this year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_joinpoint
        data_type: boolean
        description: True where the trend bends.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
