models:
  - name: chart_states
    description: >-
      The latest best estimate, for a map or a ranking. One row per state and union territory,
      without India.
    config:
      meta:
        key: [area]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: iso_code
        data_type: varchar
        description: ISO 3166-2, in the edition that BI maps use.
        constraints: [{type: not_null}]
      - name: period
        data_type: varchar
        description: Its years, like 2020-2024.
        constraints: [{type: not_null}]
      - name: e0
        data_type: double
        description: Life expectancy at birth, of everyone.
        constraints: [{type: not_null}]
      - name: e0_lower
        data_type: double
        description: Lower 95% limit, where the figure is not official.
      - name: e0_upper
        data_type: double
        description: Upper 95% limit, where the figure is not official.
      - name: e0_male
        data_type: double
        description: Of males.
      - name: e0_female
        data_type: double
        description: Of females.
      - name: e0_rural
        data_type: double
        description: In rural areas.
      - name: e0_urban
        data_type: double
        description: In urban areas.
      - name: basis
        data_type: varchar
        description: >-
          `official`, `computed` or `modelled`.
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
