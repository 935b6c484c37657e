seeds:
  - name: srs_life_tables_by_sex_residence
    description: >-
      The official SRS abridged life tables for 2020-24 other than those for all persons. One row
      per area, sex, residence and age.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        residence: varchar
        age: integer
        width: integer
        qx: double
        lx: double
        person_years: double
        ex: double
    columns:
      - name: width
        description: "{{ doc('width') }}"
      - name: person_years
        description: The table's Lx.
      - name: ex
        description: As printed at age 0. Above it, Tx / lx to one decimal.
