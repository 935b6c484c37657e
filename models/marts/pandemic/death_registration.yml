models:
  - name: death_registration
    description: >-
      Registered deaths against those that the SRS death rate implies. One row per area and year.
      completeness = registered_deaths / expected_deaths, and is not capped.
    config:
      tags: [branch_national]
      meta:
        key: [area, year]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: The calendar year.
        constraints: [{type: not_null}]
      - name: registered_deaths
        data_type: bigint
        description: >-
          Deaths registered in the area, wherever the dead had lived. Most counts include late
          registrations.
      - name: expected_deaths
        data_type: double
        description: >-
          population times crude_death_rate. SRS is a sample and misses deaths, so this is no true
          count.
      - name: completeness
        data_type: double
        description: >-
          Registered over expected deaths, per 1. Above 1 is a finding, which `caveat` explains.
      - name: official_level
        data_type: double
        description: >-
          The Registrar General's level of registration, per 1 and capped at 1. None was given for
          2020-22.
      - name: population
        data_type: double
        description: >-
          At mid-year, from the official projections, for the territory that the registers then
          covered.
      - name: crude_death_rate
        data_type: double
        description: SRS's deaths per person, printed to 0.1 per 1,000.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: official_note
        data_type: varchar
        description: >-
          Why official_level differs from completeness, where it does by more than half a point.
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
