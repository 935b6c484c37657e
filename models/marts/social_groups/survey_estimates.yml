models:
  - name: survey_estimates
    description: >-
      Every population that an imported survey has people in: its e0, or why there is none. One row
      per population and period.
    config:
      materialized: by_source
      tags: [branch_surveys]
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
      - name: basis
        data_type: varchar
        description: What was imported, `records` or `counts`.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0
        data_type: double
        description: Life expectancy at birth. Null if suppressed.
      - name: e0_lower
        data_type: double
        description: Lower 95% confidence limit of e0.
      - name: e0_upper
        data_type: double
        description: Upper 95% confidence limit of e0.
      - name: limits_from
        data_type: varchar
        description: >-
          `clusters` where they were resampled, and `counts` where the limits come from the
          effective deaths.
      - name: under_five_from
        data_type: varchar
        description: For records, `births` or `households`.
      - name: effective_deaths
        data_type: double
        description: >-
          The unweighted deaths that would be as precise, or the weighted ones where no sample size
          is given. Withheld for suppressed records.
      - name: is_suppressed
        data_type: boolean
        description: Whether the table is too thin to publish.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: reason
        data_type: varchar
        description: Why it is suppressed.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
