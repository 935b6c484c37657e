models:
  - name: stg_papers__indicators
    description: >-
      Observed life expectancies and probabilities of dying that the papers print. One row per
      paper, area, sex, period and item.
