models:
  - name: district_slopes
    description: >-
      The default district model: the slope of e0 between states, and the variances of its
      intervals. One row per fold and predictor.
