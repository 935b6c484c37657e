models:
  - name: forecast_accuracy
    description: >-
      A rolling-origin backtest of e0. One row per source, method and horizon. Each forecast used
      only the periods up to its origin.
    config:
      materialized: by_source
      meta:
        key: [source, method, horizon]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: method
        data_type: varchar
        description: The forecasting method. See docs/forecasts.md.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: horizon
        data_type: integer
        description: Years from the origin to the middle of the period forecast.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: forecasts
        data_type: integer
        description: How many forecasts were scored.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: origins
        data_type: integer
        description: How many origins they came from.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: mean_error
        data_type: double
        description: Forecast less observed e0, in years. Positive means too hopeful.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: mean_absolute_error
        data_type: double
        description: Mean size of the error, in years.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: coverage
        data_type: double
        description: The share of observed e0 inside the 95% limits.
      - name: mean_width
        data_type: double
        description: Mean distance between the limits, in years.
