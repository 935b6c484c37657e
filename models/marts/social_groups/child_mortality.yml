models:
  - name: child_mortality
    description: >-
      Child mortality from imported birth histories, in the five years before each interview. One
      row per population and survey.
    config:
      materialized: by_source
      tags: [branch_records]
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year_from, year_to]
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
      - name: neonatal
        data_type: double
        description: Probability of dying in the first month, per birth. Null if suppressed.
      - name: neonatal_lower
        data_type: double
        description: Lower 95% confidence limit of neonatal.
      - name: neonatal_upper
        data_type: double
        description: Upper 95% confidence limit of neonatal.
      - name: q0
        data_type: double
        description: Probability of dying before age 1, per birth. Null if suppressed.
      - name: q0_lower
        data_type: double
        description: Lower 95% confidence limit of q0.
      - name: q0_upper
        data_type: double
        description: Upper 95% confidence limit of q0.
      - name: q5
        data_type: double
        description: Probability of dying before age 5, per birth. Null if suppressed.
      - name: q5_lower
        data_type: double
        description: Lower 95% confidence limit of q5.
      - name: q5_upper
        data_type: double
        description: Upper 95% confidence limit of q5.
      - name: is_suppressed
        data_type: boolean
        description: Whether the estimate is too thin to publish.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: reason
        data_type: varchar
        description: Why it is suppressed.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
