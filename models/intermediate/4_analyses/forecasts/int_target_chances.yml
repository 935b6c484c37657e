models:
  - name: int_target_chances
    description: >-
      The chance that each default forecast, and each backtest of one, gives of reaching each
      target's goal. One row per series, origin, year and target.
