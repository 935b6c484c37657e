models:
  - name: front_own_estimates
    description: >-
      The figures of your own imports. One row per import, subgroup, place, sex, residence, measure
      and period. A register's or a survey's are the corrected ones.
    config:
      alias: own_estimates
      materialized: by_source
      meta:
        source_column: import_name
        key: [import_name, subgroup, place, sex, residence, measure, period]
    data_tests: [has_unique_key]
    columns:
      - name: import_name
        data_type: varchar
        description: The name that you imported it under.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: place
        data_type: varchar
        description: As your file names it. A district has its state in brackets.
      - name: kind
        data_type: varchar
        description: >-
          `india`, `state`, `district`, or `other` for a place that we do not know.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: code
        data_type: varchar
        description: As in `places`, by which it joins whatever the spelling.
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: measure
        data_type: varchar
        description: "{{ doc('front_measure') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: period
        data_type: varchar
        description: "{{ doc('front_period') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_latest
        data_type: boolean
        description: "{{ doc('front_is_latest') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: value
        data_type: double
        description: The figure, in its `unit`. Null if it is withheld, and `warning` then says why.
      - name: uncorrected_value
        data_type: double
        description: What the counts give as they stand. Null if nothing was corrected.
      - name: unit
        data_type: varchar
        description: "{{ doc('front_unit') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: se
        data_type: double
        description: "{{ doc('front_se') }}"
      - name: value_lower
        data_type: double
        description: "{{ doc('front_value_lower') }}"
      - name: value_upper
        data_type: double
        description: "{{ doc('front_value_upper') }}"
      - name: basis
        data_type: varchar
        description: >-
          `official` as published, `computed` from your figures, or `modelled` from a district's
          infant mortality.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: source
        data_type: varchar
        description: Its source in the marts, which have its life table.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('front_codes') }}"
