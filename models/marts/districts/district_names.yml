models:
  - name: district_names
    description: >-
      Which district each name means. One row per state and name, for the names in `marts.districts`
      and those that any source uses. A name that means no district, or several, has no row.
    config:
      meta:
        key: [state, district]
    data_tests: [has_unique_key]
    columns:
      - name: state
        data_type: varchar
        description: The state that the name is given with. It may be a former one, or null.
      - name: district
        data_type: varchar
        description: The name, as it is spelt there.
      - name: area
        data_type: varchar
        description: >-
          The two together, like `Gaya (Bihar)`, as the marts of life tables have a district in
          `area`.
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
      - name: is_respelt
        data_type: boolean
        description: Whether the name was matched in spite of a letter or two.
