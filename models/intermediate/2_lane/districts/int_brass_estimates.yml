models:
  - name: int_brass_estimates
    description: marts.brass_estimates, with its caveats still coded.
    config:
      tags: [branch_districts]
      materialized: by_source
