models:
  - name: int_record_tables
    description: >-
      What leaves the private database for the life tables. One row per population and age. A table
      that is too thin has one row, with the reason and no counts.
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
      - {name: too_thin, data_type: varchar}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: deaths_variance, data_type: double}
      - {name: origin, data_type: varchar}
      - {name: caveat, data_type: varchar}
      - {name: basis, data_type: varchar}
