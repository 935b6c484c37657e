models:
  - name: int_district_parents
    description: What today's districts were made from. One row per district and district of 2011.
