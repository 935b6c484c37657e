models:
  - name: stg_srs__vital_rates
    description: >-
      The rates of the SRS Bulletins, per 1. One row per file, population, period and item. India's
      infant mortality from 2009 is in two files.
