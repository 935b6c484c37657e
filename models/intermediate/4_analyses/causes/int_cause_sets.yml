models:
  - name: int_cause_sets
    description: >-
      Each source, people and period that has causes, with the life table that they are applied to.
      One row each.
