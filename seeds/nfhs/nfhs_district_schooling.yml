seeds:
  - name: nfhs_district_schooling
    description: >-
      The per cent of women aged 15-49 with ten years of schooling. One row per survey and district.
      NFHS-4 has the districts of 2011, and NFHS-5 those of 2017. The links to codes are
      model-labelled.
    config:
      column_types:
        survey: varchar
        census_code: integer
        lgd_code: integer
        state: varchar
        district: varchar
        women_10y_schooling_pct: double
