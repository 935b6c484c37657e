models:
  - name: front_survival
    description: >-
      The life table behind each estimate. One row per place, sex, residence, period and age group.
    config:
      alias: survival
      tags: [branch_national]
      meta:
        key: [place, sex, residence, period, age]
    data_tests: [has_unique_key]
    columns:
      - name: place
        data_type: varchar
        description: "{{ doc('front_place') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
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
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null}]
      - name: age_group
        data_type: varchar
        description: Like `0`, `1-4` or `85+`.
        constraints: [{type: not_null}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: mx
        data_type: double
        description: "{{ doc('mx') }}"
      - name: qx
        data_type: double
        description: "{{ doc('qx') }}"
      - name: lx
        data_type: double
        description: "{{ doc('lx') }}"
      - name: dx
        data_type: double
        description: "{{ doc('dx') }}"
      - name: person_years
        data_type: double
        description: "{{ doc('person_years') }}"
      - name: ex
        data_type: double
        description: "{{ doc('ex') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('front_basis') }}"
        constraints: [{type: not_null}]
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('front_codes') }}"
