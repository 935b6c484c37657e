models:
  - name: int_district_populations
    description: >-
      Census 2011 populations, in the districts of 2001, which the Annual Health Survey used, and in
      those of 2011. One row per state, set of boundaries and spelling of a district.
