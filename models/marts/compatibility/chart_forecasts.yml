models:
  - name: chart_forecasts
    description: >-
      e0 from SRS's annual rates, and then the outlook for the best estimates, for all persons.
      One row per area and year, so choose or group by area.
    config:
      meta:
        key: [area, year]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: The calendar year.
        constraints: [{type: not_null}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null}]
      - name: observed_e0
        data_type: double
        description: From that year's rates alone, and so noisy. Not official.
      - name: forecast_e0
        data_type: double
        description: If past trends go on.
      - name: forecast_lower
        data_type: double
        description: Lower 95% limit of the forecast.
      - name: forecast_upper
        data_type: double
        description: Upper 95% limit of the forecast.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
