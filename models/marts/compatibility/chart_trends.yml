models:
  - name: chart_trends
    description: >-
      best_estimates for a line chart, with a column for each sex and residence. One row per area
      and year, so choose or group by area.
    config:
      meta:
        key: [area, year]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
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
      - name: is_latest
        data_type: boolean
        description: The area's last row.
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
