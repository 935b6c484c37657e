models:
  - name: forecast_populations
    description: Which populations are forecast, and from what. One row per population.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup]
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
      - name: is_forecast
        data_type: boolean
        description: False when it has too few usable periods.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: periods
        data_type: integer
        description: How many periods are usable.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: first_year
        data_type: double
        description: Middle of the first period fitted.
      - name: last_year
        data_type: double
        description: Middle of the last period fitted.
      - name: drift
        data_type: double
        description: The change in kt per calendar year.
      - name: note
        data_type: varchar
        description: What was left out, or why there is no forecast.
      - name: is_withheld
        data_type: boolean
        description: Whether its default forecast failed a check. `marts.data_quality` says which.
        constraints: [{type: not_null, warn_unsupported: false}]
