models:
  - name: district_life_expectancy
    description: >-
      Life expectancy at birth modelled from child mortality. One row per source, district, sex,
      residence, period and method.
    config:
      materialized: by_source
      tags: [branch_districts]
      meta:
        key: [source, state, district, sex, residence, year_from, year_to, method]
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
        description: "{{ doc('year_from') }}"
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
      - name: method
        data_type: varchar
        description: anchored, anchored-q5, fitted or printed. See docs/districts-from-infants.md.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_default
        data_type: boolean
        description: Whether this is the method to quote.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: q0
        data_type: double
        description: The chance of dying before age 1.
      - name: q5
        data_type: double
        description: The chance of dying before age 5, where the source gives it.
      - name: e0
        data_type: double
        description: Estimated life expectancy at birth. Null only with a caveat.
      - name: e0_lower
        data_type: double
        description: The lower 95% prediction limit. The printed equations have none.
      - name: e0_upper
        data_type: double
        description: The upper 95% prediction limit.
      - name: extrapolated
        data_type: boolean
        description: >-
          Whether mortality is outside the range fitted on, or the basis is India's or over five
          years away.
      - name: basis_source
        data_type: varchar
        description: The source of the anchor or equation.
      - name: basis_area
        data_type: varchar
        description: Its area.
      - name: basis_year_from
        data_type: integer
        description: Its first year.
      - name: basis_year_to
        data_type: integer
        description: Its last year.
      - name: caveat
        data_type: varchar
        description: What to know before quoting the row.
      - name: population
        data_type: bigint
        description: "{{ doc('district_population') }}"
      - name: basis_e0
        data_type: double
        description: The state's e0 for this sex, which an anchored estimate starts from.
      - name: benchmark_shift
        data_type: double
        description: >-
          Years added so that the state's districts, weighted by population, average basis_e0. Null
          where the source does not list them all.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
      - name: e0_se
        data_type: double
        description: The standard error of an anchored estimate.
