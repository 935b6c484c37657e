models:
  - name: front_places
    description: >-
      India, its states and union territories, their districts, and the UN's countries and regions.
      One row per place.
    config:
      alias: places
      tags: [branch_national]
      meta:
        key: [place]
    data_tests: [has_unique_key]
    columns:
      - name: place
        data_type: varchar
        description: "{{ doc('front_place') }}"
        constraints: [{type: not_null}]
      - name: kind
        data_type: varchar
        description: "{{ doc('front_kind') }}"
        constraints: [{type: not_null}]
      - name: state
        data_type: varchar
        description: The state, or the one that the district is in.
      - name: district
        data_type: varchar
        description: The district, without its state.
      - name: code
        data_type: varchar
        description: A state's ISO 3166-2 code, or a district's in the Local Government Directory.
      - name: other_names
        data_type: varchar
        description: >-
          Former names and other spellings, joined by commas. A district also has the name of one
          that was merged into it.
