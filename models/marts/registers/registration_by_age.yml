models:
  - name: registration_by_age
    description: >-
      Registered deaths against those that SRS implies, by age. One row per area, sex, year and age
      group. completeness = registered_deaths / expected_deaths, and is not capped.
    config:
      tags: [branch_national]
      meta:
        key: [area, sex, year, age]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: >-
          The calendar year.
        constraints: [{type: not_null}]
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: stated_deaths
        data_type: bigint
        description: >-
          Deaths registered at these ages, as printed.
      - name: registered_deaths
        data_type: double
        description: >-
          The same, with their share of the deaths whose age was not stated.
      - name: expected_deaths
        data_type: double
        description: >-
          SRS's death rates for the year, on its own ages and the projected population.
      - name: completeness
        data_type: double
        description: >-
          Registered over expected deaths, per 1.
      - name: share_not_stated
        data_type: double
        description: >-
          The share of the area's registered deaths that have no age, per 1.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null}]
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
