models:
  - name: survey_counts
    description: >-
      The weighted deaths and person-years behind each imported survey's life tables, with unknown
      cases spread. One row per population, period and age. Suppressed tables have none.
    config:
      materialized: by_source
      tags: [branch_surveys]
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year_from, year_to, age]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: deaths
        data_type: double
        description: Weighted deaths.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: exposure
        data_type: double
        description: Weighted person-years.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: effective_deaths
        data_type: double
        description: >-
          The unweighted deaths that would be as precise. Null where a file of counts gives no
          sample size.
