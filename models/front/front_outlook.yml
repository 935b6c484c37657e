models:
  - name: front_outlook
    description: >-
      The forecast to quote, if past trends go on. One row per place, sex, measure and year, for
      India and the large states. The measures of people have every state.
    config:
      alias: outlook
      tags: [branch_national]
      meta:
        key: [place, sex, measure, year]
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
      - name: measure
        data_type: varchar
        description: "{{ doc('front_measure') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: The calendar year.
        constraints: [{type: not_null}]
      - name: value
        data_type: double
        description: "{{ doc('front_value') }}"
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: "{{ doc('front_unit') }}"
        constraints: [{type: not_null}]
      - name: value_lower
        data_type: double
        description: "{{ doc('front_value_lower') }}"
      - name: value_upper
        data_type: double
        description: "{{ doc('front_value_upper') }}"
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('front_codes') }}"
