models:
  - name: front_causes
    description: >-
      What people die of. One row per place, sex, period and cause. The causes of a period do not
      overlap, and are all its deaths. Only India has such a set.
    config:
      alias: causes
      tags: [branch_national]
      meta:
        key: [place, sex, period, cause]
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
      - name: cause
        data_type: varchar
        description: A group of causes.
        constraints: [{type: not_null}]
      - name: share
        data_type: double
        description: >-
          The chance that a newborn will die of it, at the period's rates. The shares add up to 1.
        constraints: [{type: not_null}]
      - name: years_lost
        data_type: double
        description: Years of life before 85 that it takes, for each newborn.
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: "{{ doc('front_credit') }}"
        constraints: [{type: not_null}]
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('front_codes') }}"
