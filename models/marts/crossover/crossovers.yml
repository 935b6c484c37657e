models:
  - name: crossovers
    description: >-
      Whether e0 has reached life expectancy at the pivot age. One row per population, period and
      pivot age. crossed, gap >= 0 and q <= threshold all agree, but for rounding in official
      tables.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year_from, year_to, pivot_age]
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
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: pivot_age
        data_type: integer
        description: "{{ doc('pivot_age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0
        data_type: double
        description: Life expectancy at birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: pivot_ex
        data_type: double
        description: Life expectancy at the pivot age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: q
        data_type: double
        description: Probability of dying before the pivot age, per birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: years_below
        data_type: double
        description: Years lived before the pivot age, per birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: mean_age_at_death
        data_type: double
        description: Mean age of those who die before the pivot age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: threshold
        data_type: double
        description: The highest q at which e0 would be at least pivot_ex.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: gap
        data_type: double
        description: e0 less pivot_ex, in years.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: crossed
        data_type: boolean
        description: True when e0 is at least pivot_ex.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: age_with_e0
        data_type: double
        description: The oldest age whose life expectancy equals e0. 0 when no age has more.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: The caveat of the table's e0.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: gap_lower
        data_type: double
        description: Lower 95% limit of gap, for the best estimates.
      - name: gap_upper
        data_type: double
        description: Its upper 95% limit.
