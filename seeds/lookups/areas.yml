seeds:
  - name: areas
    description: >-
      India and its states and union territories, under today's names. One row per area.
    config:
      column_types:
        area: string
        kind: string
        region: string
        iso_code: string
    columns:
      - name: area
        description: "{{ doc('area') }}"
        data_tests: [unique, not_null]
      - name: region
        description: One of the six regions by which NFHS reports.
