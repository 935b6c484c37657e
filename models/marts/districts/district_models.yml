models:
  - name: district_models
    description: >-
      Regressions of life expectancy on survival to age 1, beside those that Sarma and Choudhury
      (2014) print. One row per source, area, sex and response.
    config:
      meta:
        key: [source, area, sex, response]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: >-
          The source fitted on, or sarma2014 for a printed equation with no fit beside it.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: The area, or the family of model life tables.
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: response
        data_type: varchar
        description: e0 or e1.
        constraints: [{type: not_null}]
      - name: intercept
        data_type: double
        description: The constant.
      - name: l1
        data_type: double
        description: The coefficient of l1 = 1 - q0. Null if left out.
      - name: l1_squared
        data_type: double
        description: The coefficient of its square. Null if left out.
      - name: n
        data_type: integer
        description: The number of life tables.
      - name: r_squared
        data_type: double
        description: The share of variance explained.
      - name: standard_error
        data_type: double
        description: The standard error of the regression, in years.
      - name: q0_min
        data_type: double
        description: The lowest q0 fitted on.
      - name: q0_max
        data_type: double
        description: The highest q0 fitted on.
      - name: year_from
        data_type: integer
        description: The first year fitted on.
      - name: year_to
        data_type: integer
        description: The last year fitted on.
      - name: printed_intercept
        data_type: double
        description: The paper's intercept.
      - name: printed_l1
        data_type: double
        description: The paper's l1.
      - name: printed_l1_squared
        data_type: double
        description: The paper's l1_squared.
      - name: printed_n
        data_type: integer
        description: The paper's n.
      - name: printed_r_squared
        data_type: double
        description: The paper's r_squared.
      - name: printed_standard_error
        data_type: double
        description: The paper's standard_error.
