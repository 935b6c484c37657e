models:
  - name: int_brass_estimates
    description: marts.brass_estimates, with its caveats still coded.
