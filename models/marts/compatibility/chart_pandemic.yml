models:
  - name: chart_pandemic
    description: >-
      The loss of e0, and excess deaths by both sources side by side. One row per area and shock
      year. India is a row, so never sum the areas.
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
        description: A year of the var shock_years.
        constraints: [{type: not_null}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null}]
      - name: e0_loss
        data_type: double
        description: Years of life expectancy below the trend.
      - name: e0_loss_lower
        data_type: double
        description: Its lower 95% limit.
      - name: e0_loss_upper
        data_type: double
        description: Its upper 95% limit.
      - name: e0_reading
        data_type: varchar
        description: >-
          `loss`, `gain` or `within the noise`.
      - name: srs_excess
        data_type: double
        description: Excess deaths, by SRS's death rate.
      - name: srs_excess_lower
        data_type: double
        description: Its lower 95% limit.
      - name: srs_excess_upper
        data_type: double
        description: Its upper 95% limit.
      - name: registers_excess
        data_type: double
        description: Excess deaths, by registered deaths.
      - name: registers_excess_lower
        data_type: double
        description: Its lower 95% limit.
      - name: registers_excess_upper
        data_type: double
        description: Its upper 95% limit.
      - name: srs_caveat
        data_type: varchar
        description: What to know of SRS's figure, or why there is none.
      - name: registers_caveat
        data_type: varchar
        description: The same for the registers'.
      - name: srs_caveat_codes
        data_type: varchar
        description: The codes of srs_caveat.
      - name: registers_caveat_codes
        data_type: varchar
        description: The codes of registers_caveat.
