models:
  - name: best_life_tables
    description: >-
      The life table behind each best estimate that has one. One row per area, sex, residence,
      middle year and age.
    config:
      tags: [branch_national]
      meta:
        key: [area, sex, residence, year, age]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null}]
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: mx
        data_type: double
        description: "{{ doc('mx') }}"
        constraints: [{type: not_null}]
      - name: ax
        data_type: double
        description: "{{ doc('ax') }}"
        constraints: [{type: not_null}]
      - name: qx
        data_type: double
        description: "{{ doc('qx') }}"
        constraints: [{type: not_null}]
      - name: lx
        data_type: double
        description: "{{ doc('lx') }}"
        constraints: [{type: not_null}]
      - name: dx
        data_type: double
        description: "{{ doc('dx') }}"
        constraints: [{type: not_null}]
      - name: person_years
        data_type: double
        description: "{{ doc('person_years') }}"
        constraints: [{type: not_null}]
      - name: person_years_above
        data_type: double
        description: "{{ doc('person_years_above') }}"
        constraints: [{type: not_null}]
      - name: ex
        data_type: double
        description: "{{ doc('ex') }}"
        constraints: [{type: not_null}]
      - name: table_source
        data_type: varchar
        description: >-
          Its source in `marts.life_tables`, or `best_estimates` if it is made for this figure.
        constraints: [{type: not_null}]
      - name: caveat
        data_type: varchar
        description: The best estimate's caveat, at every age.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
