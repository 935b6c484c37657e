models:
  - name: int_cluster_limits
    description: >-
      How many times wider the interval of ex is by the delete-a-group jackknife than from the
      effective deaths. One row per life table from clustered records, and age.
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
      - {name: widening, data_type: double}
