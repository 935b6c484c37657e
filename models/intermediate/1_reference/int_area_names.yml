models:
  - name: int_area_names
    description: Every known spelling of an area. One row per name_key.
    columns:
      - name: name_key
        description: The name without case, spaces or punctuation.
        data_tests: [unique]
      - name: area
        description: "{{ doc('area') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('areas'), field: area}
