seeds:
  - name: district_populations
    description: >-
      The districts of the census of 2011. One row per district, under the state that it is in
      today.
    config:
      column_types:
        state: varchar
        district: varchar
        population: integer
        ahs_district: varchar
        link: varchar
        census_code: integer
        srs_division: varchar
    columns:
      - name: ahs_district
        description: >-
          The Annual Health Survey's district, one of 2001's, that it lies in. Null outside the
          survey's nine states. The link is model-labelled.
      - name: link
        description: >-
          `continuing`, `new_one_parent`, or `new_several_parents`, where all its people are counted
          with one of the districts that it was made from.
      - name: srs_division
        description: >-
          The natural division by which SRS reports it, in the states that have divisions.
