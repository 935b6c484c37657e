models:
  - name: briefs
    description: >-
      Each area's brief, in plain sentences, from the figures of the front tables. One row per
      area and paragraph.
    config:
      schema: marts
      tags: [branch_national]
      meta:
        key: [area, position]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
      - name: position
        data_type: integer
        description: The order of the paragraphs.
      - name: topic
        data_type: varchar
        description: The heading that it stands under.
      - name: text
        data_type: varchar
        description: The paragraph.
      - name: basis
        data_type: varchar
        description: >-
          What kind of figure it gives, as in `chart_points`. Null if it only says why there is
          none.
      - name: credit
        data_type: varchar
        description: The source to cite for it.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: subject
        data_type: varchar
        description: A code for the topic, such as `outlook`.
