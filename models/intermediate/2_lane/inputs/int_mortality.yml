models:
  - name: int_mortality
    description: >-
      The batch's mortality by age in one shape, not yet checked. One row per table and age.
      table_id numbers the tables, within one build only. purpose says what becomes of each: a
      computed, published or model life table, or none. basis is what a survey's table rests on, and
      is null for any other. fault is why the life table cannot use a row.
