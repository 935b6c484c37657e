models:
  - name: int_district_trials
    description: Each method's estimate for each table that was held out, beside its true e0.
    config:
      tags: [branch_trials]
