models:
  - name: chart_districts
    description: >-
      Life expectancy in the districts of the Annual Health Survey, modelled from child mortality.
      One row per state and district. A name can occur in two states.
    config:
      meta:
        key: [state, district]
    columns:
      - name: state
        data_type: varchar
        description: The district's state.
        constraints: [{type: not_null}]
      - name: district
        data_type: varchar
        description: As the survey spells it.
        constraints: [{type: not_null}]
      - name: period
        data_type: varchar
        description: The survey's years.
        constraints: [{type: not_null}]
      - name: e0
        data_type: double
        description: Life expectancy at birth, by the default method.
        constraints: [{type: not_null}]
      - name: e0_lower
        data_type: double
        description: Lower 95% limit.
      - name: e0_upper
        data_type: double
        description: Upper 95% limit.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null}]
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
