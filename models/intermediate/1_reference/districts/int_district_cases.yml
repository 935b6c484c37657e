models:
  - name: int_district_cases
    description: >-
      Where child mortality is known below the state: the Annual Health Survey's districts, and
      SRS's divisions. One row each, with the logarithm of its mortality, less its state's mean.
      `surveyed` is the same for the survey's districts that lie in it.
