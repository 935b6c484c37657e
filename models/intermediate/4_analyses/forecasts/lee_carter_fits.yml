models:
  - name: lee_carter_fits
    description: >-
      The classical fit of every series. One row per series_id, year fitted and age, or one row
      for a series too short to fit.
