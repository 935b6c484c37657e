seeds:
  - name: asaria2019_e0_by_wealth
    description: >-
      Life expectancy at birth by fifths of household wealth, as Asaria and others (2019) estimate
      it from NFHS-4 and SRS. One row per sex, residence and fifth.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        residence: varchar
        wealth_fifth: varchar
        e0: double
