models:
  - name: int_regional_factors
    description: >-
      SRS's rate over a survey's, for each of its regions whose SRS level is known. One row per
      survey, region and age.
