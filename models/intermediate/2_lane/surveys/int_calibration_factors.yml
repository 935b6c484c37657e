models:
  - name: int_calibration_factors
    description: >-
      The SRS rate over the survey's, from the SRS table nearest in time that overlaps the survey
      and has its age groups. One row per source, area, sex, residence, period and age. 1 where
      either rate is zero.
