models:
  - name: district_mortality
    description: >-
      Infant and under-five mortality by district, bundled and imported. One row per source,
      district, sex, residence and period.
    config:
      materialized: by_source
      tags: [branch_districts]
      meta:
        key: [source, state, district, sex, residence, year_from, year_to]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: state
        data_type: varchar
        description: The district's state, under today's name.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: district
        data_type: varchar
        description: The district, as the source names it.
        constraints: [{type: not_null, warn_unsupported: false}]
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
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: q0
        data_type: double
        description: Probability of dying before age 1, per birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: q0_lower
        data_type: double
        description: The source's lower confidence limit of q0, if it gives one.
      - name: q0_upper
        data_type: double
        description: The source's upper confidence limit of q0, if it gives one.
      - name: q5
        data_type: double
        description: Probability of dying before age 5, per birth.
      - name: q5_lower
        data_type: double
        description: The source's lower confidence limit of q5, if it gives one.
      - name: q5_upper
        data_type: double
        description: The source's upper confidence limit of q5, if it gives one.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: population
        data_type: bigint
        description: "{{ doc('district_population') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
