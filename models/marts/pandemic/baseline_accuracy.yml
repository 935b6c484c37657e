models:
  - name: baseline_accuracy
    description: >-
      The four years before the first shock, treated as shock years. One row per source, measure and
      distance from the baseline. Honest limits hold zero about 95% of the time.
    config:
      tags: [branch_national]
      meta:
        key: [source, measure, years_ahead]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null}]
      - name: measure
        data_type: varchar
        description: >-
          `deaths` or `e0`.
        constraints: [{type: not_null}]
      - name: years_ahead
        data_type: integer
        description: From the baseline's last year to the year tried.
        constraints: [{type: not_null}]
      - name: trials
        data_type: bigint
        description: Areas times years.
        constraints: [{type: not_null}]
      - name: coverage
        data_type: double
        description: The share whose 95% limits hold zero.
        constraints: [{type: not_null}]
      - name: width
        data_type: double
        description: >-
          The median width of the limits, as a share of the expected deaths, or in years of life.
        constraints: [{type: not_null}]
