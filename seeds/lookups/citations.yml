seeds:
  - name: citations
    description: The bundled sources. One row per source.
    config:
      column_types:
        source: varchar
        role: varchar
        priority: integer
        open_group: varchar
        life_tables: varchar
        title: varchar
        producer: varchar
        citation: varchar
        obtained_from: varchar
        licence: varchar
        seeds: varchar
        is_name_reserved: boolean
    columns:
      - name: role
        description: "{{ doc('role') }}"
        data_tests:
          - accepted_values:
              arguments:
                values:
                  [official, official_rates, vital_rates, register, survey, population, model,
                   series, paper, study, policy, causes]
      - name: priority
        description: "{{ doc('priority') }}"
      - name: open_group
        description: "{{ doc('open_group') }}"
      - name: life_tables
        description: >-
          What becomes of its mortality by age: `computed` life tables, `published` ones shown as
          printed, or `none`.
        data_tests:
          - accepted_values:
              arguments: {values: [computed, published, none]}
      - name: is_name_reserved
        description: >-
          Whether imports are refused this name. It must be false for any source that is added,
          since users may have imports of that name, and the models must name such a source through
          the macro `bundled`.
