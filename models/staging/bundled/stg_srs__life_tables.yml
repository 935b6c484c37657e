models:
  - name: stg_srs__life_tables
    description: >-
      The official SRS life tables. One row per source, population, period and age. Those for all
      persons are in two sources.
