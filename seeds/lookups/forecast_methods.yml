seeds:
  - name: forecast_methods
    description: The ways to forecast, for the build and the command alike. One row per method.
    config:
      column_types:
        method: varchar
