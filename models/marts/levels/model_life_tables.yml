models:
  - name: model_life_tables
    description: >-
      Imported model life tables, computed by the greville method. One row per source, family,
      sex, level and age. They have no place or time, so they stand apart from life_tables.
    config:
      materialized: by_source
      tags: [branch_models]
      meta:
        key: [source, family, sex, level, age]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: family
        data_type: varchar
        description: "{{ doc('family') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: level
        data_type: double
        description: The level, as the file gives it. Usually its e0.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: mx
        data_type: double
        description: "{{ doc('mx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ax
        data_type: double
        description: "{{ doc('ax') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: qx
        data_type: double
        description: "{{ doc('qx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: lx
        data_type: double
        description: "{{ doc('lx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dx
        data_type: double
        description: "{{ doc('dx') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: person_years
        data_type: double
        description: "{{ doc('person_years') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: person_years_above
        data_type: double
        description: "{{ doc('person_years_above') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex
        data_type: double
        description: "{{ doc('ex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
