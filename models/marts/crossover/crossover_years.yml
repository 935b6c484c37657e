models:
  - name: crossover_years
    description: >-
      When each population crossed over. One row per population and pivot age. Years are the
      middles of periods.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, pivot_age]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: pivot_age
        data_type: integer
        description: "{{ doc('pivot_age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: status
        data_type: varchar
        description: >-
          `before the series began`, `crossed`, `crossed and fell back` or `not yet`. With only one
          table it is `too short`.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: crossover_year
        data_type: double
        description: "For `crossed`: the year from which it has stayed crossed."
      - name: extrapolated_year
        data_type: double
        description: "For `not yet`: when the gap would close at its recent pace, unless that is past."
      - name: first_crossed_year
        data_type: double
        description: The first year of the series in which it is crossed, if any.
      - name: e0_at_crossover
        data_type: double
        description: e0 in crossover_year.
      - name: q_at_crossover
        data_type: double
        description: Probability of dying before the pivot age in crossover_year.
      - name: first_year
        data_type: double
        description: The series' first year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: last_year
        data_type: double
        description: The series' last year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: last_gap
        data_type: double
        description: e0 less life expectancy at the pivot age, in last_year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: note
        data_type: varchar
        description: Why there is no extrapolated year, or that there was an earlier crossing.
      - name: caveat
        data_type: varchar
        description: Says if a break in SRS's infant rate lies in the series, and how large it is.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: crossover_year_lower
        data_type: double
        description: The year from which a newborn has never been clearly behind. Null if it never was.
      - name: crossover_year_upper
        data_type: double
        description: The year from which a newborn has been clearly ahead. Null if it is not yet.
      - name: last_gap_lower
        data_type: double
        description: Lower 95% limit of last_gap, for the best estimates.
      - name: last_gap_upper
        data_type: double
        description: Its upper 95% limit.
