models:
  - name: districts_gate
    description: What the checks of the districts' estimates found. One row per check and figure.
    config:
      materialized: by_source
