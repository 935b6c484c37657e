models:
  - name: districts
    description: >-
      India's districts today. One row per district. Every other mart of districts joins it by
      `lgd_code`.
    config:
      tags: [branch_national]
      meta:
        key: [lgd_code]
    data_tests: [has_unique_key]
    columns:
      - name: lgd_code
        data_type: integer
        description: The district's code in the Local Government Directory.
      - name: state
        data_type: varchar
        description: Its state or union territory.
      - name: district
        data_type: varchar
        description: Its name in the directory.
      - name: census_code
        data_type: integer
        description: >-
          Its code in the census of 2011, when it may have been larger. Null for a newer district.
      - name: other_names
        data_type: varchar
        description: Its former names and common spellings, joined by a comma and a space.
      - name: is_new
        data_type: boolean
        description: Whether it was made after the census of 2011.
      - name: parent_census_codes
        data_type: varchar
        description: >-
          The districts of 2011 that it comes from, the main one first, joined by spaces. They are
          model-labelled, and null where they are not known.
      - name: parents
        data_type: varchar
        description: Their names in 2011, joined by a comma and a space.
      - name: census_weight
        data_type: double
        description: >-
          Its parents' people in 2011, shared equally among the districts that come from each. It is
          a weight for means, and is the true population only of a district that was never divided.
