seeds:
  - name: srs_cause_shares
    description: >-
      Causes' per cent of India's deaths at each age, from SRS's verbal autopsies: the main groups
      for 2021-23, and suicide by sex from 2014-16. One row per period, sex, age group and cause. A
      null age is all ages.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        age: integer
        width: integer
        cause: varchar
        part_of: varchar
        pct_of_deaths: double
