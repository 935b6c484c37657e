models:
  - name: vital_rates
    description: >-
      Infant and child mortality and the crude rates, as published, for India and every state and
      union territory. One row per source, population and period. A small state's infant mortality
      covers three years, and so is in a row apart from its crude rates.
    config:
      tags: [branch_national]
      meta:
        key: [source, area, sex, residence, year_from, year_to]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: >-
          `srs_bulletin` or `nfhs_factsheets`. See `marts.sources`.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null}]
      - name: year_from
        data_type: integer
        description: First calendar year of the period. For NFHS it is that of the interviews.
        constraints: [{type: not_null}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: double
        description: Middle of the period.
        constraints: [{type: not_null}]
      - name: nmr
        data_type: double
        description: Deaths in the first month, per birth. NFHS only.
      - name: imr
        data_type: double
        description: Deaths before age 1, per birth.
      - name: u5mr
        data_type: double
        description: Deaths before age 5, per birth.
      - name: crude_death_rate
        data_type: double
        description: >-
          Deaths per person a year. It depends on how old the population is, so it does not rank
          states by health.
      - name: crude_birth_rate
        data_type: double
        description: Births per person a year. Only for both sexes together.
      - name: caveat
        data_type: varchar
        description: What to know before quoting the row.
      - name: boundary_note
        data_type: varchar
        description: "{{ doc('boundary_note') }}"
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
