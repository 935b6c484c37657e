models:
  - name: pandemic_gate
    description: What the checks of the pandemic's figures found. One row per check and figure.
    config:
      materialized: by_source
