models:
  - name: int_srs_tables
    description: >-
      The tables that are SRS's own figures, bundled or imported, as against a user's other data.
      One row per population and period. An official table has the e0 that was published with it.
      The rest are SRS's rates, or our means of them.
