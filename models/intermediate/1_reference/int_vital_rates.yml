models:
  - name: int_vital_rates
    description: >-
      The published rates side by side, not yet checked. One row per population and period.
