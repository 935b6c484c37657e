models:
  - name: int_baseline_series
    description: >-
      The annual series that a shock is measured in: the log of the death rate by SRS and by the
      registers, and e0. Years are comparable if they have the same footing of territory and age
      groups. One row per series and year.
