models:
  - name: int_derived_rates
    description: >-
      The death rates that give the ex printed by Kumari and Mohanty, under Chiang's method. One row
      per group, sex and age.
