models:
  - name: forecasts_gate
    description: What the checks of the default forecasts found. One row per check and figure.
    config:
      materialized: by_source
