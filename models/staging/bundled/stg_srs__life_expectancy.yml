models:
  - name: stg_srs__life_expectancy
    description: >-
      The official e0 series. One row per file, population and period. India's is in both files.
