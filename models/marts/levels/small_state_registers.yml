models:
  - name: small_state_registers
    description: >-
      Each small state's modelled life expectancy, beside what its register of deaths would give.
      One row per state, for all persons.
    config:
      tags: [branch_national]
      meta:
        key: [area]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
      - name: e0
        data_type: double
        description: The modelled figure, as in `marts.best_estimates`.
      - name: e0_lower
        data_type: double
        description: Its lower 95% limit.
      - name: e0_upper
        data_type: double
        description: Its upper 95% limit.
      - name: completeness
        data_type: double
        description: The period's registered deaths, over those that SRS's crude death rate implies.
      - name: register_e0
        data_type: double
        description: >-
          The same model's figure, with the registered deaths in place of SRS's. Null unless
          completeness is from 0.9 to 1.5.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
