models:
  - name: int_latest_official_tables
    description: >-
      The bundled official life table that each population has last. One row per population and age.
