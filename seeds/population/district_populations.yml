seeds:
  - name: district_populations
    description: >-
      Census 2011 populations in the nine states of the Annual Health Survey. One row per census
      district.
    config:
      column_types:
        state: varchar
        district: varchar
        population: integer
        ahs_district: varchar
        link: varchar
    columns:
      - name: ahs_district
        description: >-
          The survey's district, one of 2001's, that it lies in. The link is model-labelled.
      - name: link
        description: >-
          `continuing`, `new_one_parent`, or `new_several_parents`, where all its people are counted
          with one of the districts that it was made from.
