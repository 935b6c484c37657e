models:
  - name: forecasts
    description: >-
      Forecast life tables. One row per population, method, calendar year and age. Filter on
      is_default unless you are comparing methods.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, method, year, age]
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
        description: The forecasting method. See docs/forecasts.md.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        data_type: integer
        description: The calendar year forecast.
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
      - name: mx_lower
        data_type: double
        description: Lower 95% prediction limit of mx. Null for `no-change`.
      - name: mx_upper
        data_type: double
        description: Upper 95% prediction limit of mx. Null for `no-change`.
      - name: qx
        data_type: double
        description: "{{ doc('qx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: lx
        data_type: double
        description: "{{ doc('lx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex
        data_type: double
        description: "{{ doc('ex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex_lower
        data_type: double
        description: Lower 95% prediction limit of ex. Null for `no-change`.
      - name: ex_upper
        data_type: double
        description: Upper 95% prediction limit of ex. Null for `no-change`.
      - name: is_default
        data_type: boolean
        description: True for `pooled`, the method to quote.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: What to know before quoting the row.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: qx_lower
        data_type: double
        description: >-
          Lower 95% prediction limit of qx, which at age 0 is infant mortality. Null for
          `no-change`.
      - name: qx_upper
        data_type: double
        description: Upper 95% prediction limit of qx.
      - name: q5
        data_type: double
        description: >-
          Under-five mortality, the chance of dying before age 5. Only in the row of age 0.
      - name: q5_lower
        data_type: double
        description: Its lower 95% prediction limit.
      - name: q5_upper
        data_type: double
        description: Its upper 95% prediction limit.
