models:
  - name: single_years_gate
    description: >-
      What the checks of the life tables by single years found. One row per check and figure.
    config:
      materialized: by_source
