models:
  - name: int_crossover_years
    description: marts.crossover_years, with its caveats still coded.
