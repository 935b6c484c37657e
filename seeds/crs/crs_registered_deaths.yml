seeds:
  - name: crs_registered_deaths
    description: >-
      Deaths in the Civil Registration System, 2009-2024, by the place where they occurred and
      mostly with late registrations. One row per area, year and sex.
    config:
      column_types:
        area: varchar
        year: integer
        sex: varchar
        registered_deaths: integer
