seeds:
  - name: crs_level_notes
    description: >-
      Why the official level of registration differs from ours, as far as the figures tell. A row
      with no area is for all.
    config:
      column_types:
        area: varchar
        first_year: integer
        last_year: integer
        note: varchar
