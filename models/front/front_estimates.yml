models:
  - name: front_estimates
    description: >-
      The one figure to quote. One row per place, sex, residence, measure and period. An import
      enters only if it is official.
    config:
      alias: estimates
      tags: [branch_national]
      meta:
        key: [place, sex, residence, measure, period]
    data_tests: [has_unique_key]
    columns:
      - name: place
        data_type: varchar
        description: "{{ doc('front_place') }}"
        constraints: [{type: not_null}]
      - name: kind
        data_type: varchar
        description: "{{ doc('front_kind') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null}]
      - name: measure
        data_type: varchar
        description: "{{ doc('front_measure') }}"
        constraints: [{type: not_null}]
      - name: period
        data_type: varchar
        description: "{{ doc('front_period') }}"
        constraints: [{type: not_null}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null}]
      - name: is_latest
        data_type: boolean
        description: "{{ doc('front_is_latest') }}"
        constraints: [{type: not_null}]
      - name: value
        data_type: double
        description: "{{ doc('front_value') }}"
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: "{{ doc('front_unit') }}"
        constraints: [{type: not_null}]
      - name: se
        data_type: double
        description: "{{ doc('front_se') }}"
      - name: value_lower
        data_type: double
        description: "{{ doc('front_value_lower') }}"
      - name: value_upper
        data_type: double
        description: "{{ doc('front_value_upper') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('front_basis') }}"
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: "{{ doc('front_credit') }}"
        constraints: [{type: not_null}]
      - name: rank
        data_type: integer
        description: >-
          Its place among the large states in that period, where 1 is best. Small states and
          districts have none.
      - name: rank_best
        data_type: integer
        description: >-
          The best rank that chance allows it: 1 more than the states that are clearly better.
      - name: rank_worst
        data_type: integer
        description: The worst rank that chance allows it.
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('front_codes') }}"
