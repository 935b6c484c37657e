models:
  - name: int_regional_factors
    description: >-
      SRS's rate over a survey's, for each of its regions that SRS's states nearly cover. SRS's
      level is from bundled figures alone. One row per survey, region and age.
