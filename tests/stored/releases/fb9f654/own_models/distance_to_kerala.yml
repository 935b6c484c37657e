models:
  - name: distance_to_kerala
    description: How far each area is behind Kerala, over the latest five years. One row per area.
    config:
      meta:
        key: [area]
    columns:
      - name: area
        description: "{{ doc('area') }}"
        data_tests: [unique]
      - name: e0
        description: Life expectancy at birth, in years.
      - name: years_behind
        description: Kerala's e0, less this area's.
