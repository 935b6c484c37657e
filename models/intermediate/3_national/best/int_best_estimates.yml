models:
  - name: int_best_estimates
    description: >-
      marts.best_estimates, with the table_id of each life table, and with its caveats still coded.
      series_source is the source that they go by as one series.
