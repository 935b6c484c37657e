models:
  - name: register_life_expectancy
    description: >-
      The e0 that the death register implies, beside SRS's. One row per area, sex and year, for the
      states with usable ages and over 10% more adult deaths than SRS implies. It is never a best estimate.
    config:
      tags: [branch_national]
      meta:
        key: [area, sex, year]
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
      - name: adult_completeness
        data_type: double
        description: >-
          Registered over expected deaths from age 15, per 1.
      - name: register_e0
        data_type: double
        description: >-
          Life expectancy at birth with the register's deaths from age 15, and SRS's below it.
      - name: srs_e0
        data_type: double
        description: >-
          Life expectancy at birth by SRS's death rates for that year.
      - name: official_e0
        data_type: double
        description: >-
          The official figure, for the period that is most nearly centred on the year.
      - name: official_from
        data_type: integer
        description: >-
          That period's first year.
      - name: official_to
        data_type: integer
        description: >-
          That period's last year.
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
