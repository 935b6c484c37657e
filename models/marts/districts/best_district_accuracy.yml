models:
  - name: best_district_accuracy
    description: >-
      The tests of the model behind `best_district_estimates`, on child mortality that no fit saw.
      One row per test and state. Errors are root mean squares of logarithms, so 0.2 is about 20%.
      Nothing tests a district's adults.
    config:
      tags: [branch_national]
      meta:
        key: [test, state]
    data_tests: [has_unique_key]
    columns:
      - name: test
        data_type: varchar
        description: >-
          `AHS districts`, for under-five mortality with the state left out of the fit, `SRS
          divisions`, for infant mortality in the states outside that survey, or `SRS divisions in
          AHS states`, which tests how much of the survey's finding to keep.
      - name: state
        data_type: varchar
        description: The state.
      - name: n
        data_type: integer
        description: Its districts or divisions.
      - name: model_error
        data_type: double
        description: The error of the model.
      - name: state_level_error
        data_type: double
        description: The error of giving each the state's own level.
      - name: coverage
        data_type: double
        description: The share that the 95% intervals hold.
      - name: schooling_error
        data_type: double
        description: The error with schooling alone, and nothing of the Annual Health Survey's own finding.
