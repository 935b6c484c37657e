models:
  - name: int_district_populations
    description: >-
      The people of each district of the Annual Health Survey's states, in the boundaries of 2001
      and of 2011. One row per district and boundaries.
