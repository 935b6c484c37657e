models:
  - name: int_populations
    description: >-
      The bundled census with its totals, and imported populations. One row per population, period
      and age. Those who stated no age are left out.
    config:
      materialized: by_source
