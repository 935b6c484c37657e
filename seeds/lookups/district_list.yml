seeds:
  - name: district_list
    description: Today's districts, from the Local Government Directory. One row per district.
    config:
      column_types:
        lgd_code: integer
        state: varchar
        district: varchar
        is_new: boolean
        parent_census_codes: varchar
        former_state: varchar
        other_names: varchar
        merged_into: varchar
    columns:
      - name: is_new
        description: Whether it was made after the census of 2011.
      - name: parent_census_codes
        description: >-
          The districts of 2011 that it was made from, the main one first, joined by spaces. They
          are model-labelled, and eight districts have none.
      - name: former_state
        description: The state that older files list it under.
      - name: other_names
        description: >-
          Its names in the census, the Annual Health Survey and NFHS, and its former names and
          common spellings, which are model-labelled. They are joined by a comma and a space.
      - name: merged_into
        description: >-
          For a district that is no more, the codes of those that took it in. Its row stays so that
          older files are still matched. Delhi notified the end of Shahdara on 25 December 2025.
