models:
  - name: brass_estimates
    description: >-
      Child mortality from imported counts of children born and surviving. One row per population,
      survey, family and age of mother from 15-19 to 45-49.
    config:
      materialized: by_source
      tags: [branch_districts]
      meta:
        key: [source, state, district, sex, residence, year_from, year_to, family, mothers_age]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: state
        data_type: varchar
        description: The state, under today's name.
      - name: district
        data_type: varchar
        description: The district, as its source names it. Null for a whole state.
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_from
        data_type: integer
        description: The survey's first year.
      - name: year_to
        data_type: integer
        description: The survey's last year.
      - name: family
        data_type: varchar
        description: "The Coale-Demeny family: north, south, east or west."
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: mothers_age
        data_type: integer
        description: The start of the mothers' five-year group.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: child_age
        data_type: integer
        description: The age x that qx runs to.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: multiplier
        data_type: double
        description: Trussell's k, which turns the share dead into qx.
      - name: qx
        data_type: double
        description: The chance of dying between birth and child_age.
      - name: years_before
        data_type: double
        description: How long before the survey qx applies.
      - name: reference_date
        data_type: double
        description: That time as a decimal year, with the survey at the middle of its period.
      - name: smoothed_qx
        data_type: double
        description: qx on the fitted Weibull curve.
      - name: caveat
        data_type: varchar
        description: Why a figure is missing.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
