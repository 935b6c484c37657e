models:
  - name: int_fitted_registers
    description: >-
      The smoothed or corrected rates of each register, as the source's name with _calibrated. One
      row per table and age. A table that is withheld has one row, with no rate.
    config:
      materialized: by_source
    columns:
      - {name: source, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: residence, data_type: varchar}
      - {name: dimension, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year_from, data_type: integer}
      - {name: year_to, data_type: integer}
      - {name: age, data_type: integer}
      - {name: width, data_type: integer}
      - {name: mx, data_type: double}
      - {name: margin_below, data_type: double}
      - {name: margin_above, data_type: double}
      - {name: population_year, data_type: integer}
      - {name: aggregation, data_type: varchar}
      - {name: caveat, data_type: varchar}
      - {name: fitted_from, data_type: varchar}
      - {name: incomplete_caveat, data_type: varchar}
