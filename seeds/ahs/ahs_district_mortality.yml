seeds:
  - name: ahs_district_mortality
    description: >-
      Neonatal, infant and under-five deaths per 1,000 births in the Annual Health Survey of
      2012-13, all persons. One row per district.
    config:
      column_types:
        state: varchar
        district: varchar
        year_from: integer
        year_to: integer
        nmr: double
        imr: double
        u5mr: double
