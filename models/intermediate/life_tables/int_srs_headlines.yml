models:
  - name: int_srs_headlines
    description: >-
      The headline figures of each table that is SRS's own. One row per population and period. An
      official table's are as it prints them.
