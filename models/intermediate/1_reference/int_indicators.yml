models:
  - name: int_indicators
    description: >-
      All single figures in one shape, not yet checked. One row per population, period and item,
      with a life expectancy, a probability of dying, both, or else a rate or count as `value`.
