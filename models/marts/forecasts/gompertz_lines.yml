models:
  - name: gompertz_lines
    description: >-
      The least-squares line through ln mx in old age, at the middles of the closed groups. One
      row per population and period with three such groups.
    config:
      materialized: by_source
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
      - name: from_age
        data_type: integer
        description: The age at which the line starts.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: age_groups
        data_type: integer
        description: How many groups it is fitted to.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: starting_mx
        data_type: double
        description: The line's death rate at from_age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: slope
        data_type: double
        description: The rise in ln mx per year of age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: r_squared
        data_type: double
        description: The share of the variance of ln mx that it explains.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
