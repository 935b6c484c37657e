models:
  - name: front_social_groups
    description: >-
      India by caste, religion, region and wealth. One row per dimension, subgroup, sex and measure.
    config:
      alias: social_groups
      tags: [branch_national]
      meta:
        key: [dimension, subgroup, sex, measure]
    data_tests: [has_unique_key]
    columns:
      - name: place
        data_type: varchar
        description: "{{ doc('front_place') }}"
        constraints: [{type: not_null}]
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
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
      - name: reference_group
        data_type: varchar
        description: The group that the others are compared with.
        constraints: [{type: not_null}]
      - name: gap
        data_type: double
        description: >-
          `value` less the reference group's.
        constraints: [{type: not_null}]
      - name: basis
        data_type: varchar
        description: >-
          `computed` by us from a survey, or a published `study`'s estimate.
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
