models:
  - name: annuities
    description: >-
      Cohort life expectancy, and the value of 1 a year paid in advance for life. One row per area,
      sex and age, from 40 to 80 in fives. These are the whole population's rates, and pensioners
      live longer.
    config:
      tags: [branch_national]
      meta:
        key: [area, sex, age]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: The exact age in `year`.
      - name: year
        data_type: integer
        description: The last year with death rates, in which the cohort has this age.
      - name: interest
        data_type: double
        description: The yearly rate of interest, from the var `interest_rate`. 0.07 is 7%.
      - name: period_ex
        data_type: double
        description: The years left, if rates stayed at the forecast's starting level.
      - name: cohort_ex
        data_type: double
        description: The years left, as rates follow the default forecast of `best_estimates`.
      - name: cohort_ex_lower
        data_type: double
        description: Its lower 95% limit.
      - name: cohort_ex_upper
        data_type: double
        description: Its upper 95% limit.
      - name: period_annuity
        data_type: double
        description: The annuity, if rates stayed at the forecast's starting level.
      - name: cohort_annuity
        data_type: double
        description: The annuity, as rates follow the forecast.
      - name: cohort_annuity_lower
        data_type: double
        description: Its lower 95% limit, for mortality alone.
      - name: cohort_annuity_upper
        data_type: double
        description: Its upper 95% limit.
      - name: official_annuity
        data_type: double
        description: The annuity on the latest official life table, which may hold the pandemic.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
