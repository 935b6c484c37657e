models:
  - name: chart_points
    description: >-
      Every point that version 0.2's dashboard draws, with its basis, limits and warnings. A
      chart is the rows of one chart, source, sex, residence and variant. An area that a chart has
      nothing for has one row, with no value and the reason.
    config:
      materialized: by_source
      meta:
        key: [chart, source, area, sex, residence, variant, series, label]
    data_tests: [has_unique_key]
    columns:
      - name: chart
        data_type: varchar
        description: The chart, as in `marts.charts`.
      - name: source
        data_type: varchar
        description: The source that the point is offered under.
      - name: area
        data_type: varchar
        description: India, a state, or an area of an import. For districts, their state.
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
      - name: variant
        data_type: varchar
        description: >-
          Which of the chart's forms it is in, such as a period or an age. Empty if there is only
          one.
      - name: series
        data_type: varchar
        description: Which of the chart's lines or kinds of mark it is in. Empty for the main one.
      - name: label
        data_type: varchar
        description: >-
          What to call the point: a period, an age group, an area, a district, a group or a cause.
      - name: x
        data_type: double
        description: >-
          Its place along a numeric axis, or else its order. Null where the order is by label.
      - name: value
        data_type: double
        description: Its value, in the chart's unit. Null where there is no figure.
      - name: value_lower
        data_type: double
        description: Its lower 95% limit, if it has one.
      - name: value_upper
        data_type: double
        description: Its upper 95% limit.
      - name: basis
        data_type: varchar
        description: >-
          `official`, `computed` by us, `modelled`, a `forecast`, a `fitted` trend, or a published
          `study`.
      - name: period
        data_type: varchar
        description: The years that it is of, where the label or the variant does not give them.
      - name: credit
        data_type: varchar
        description: The source to cite for it.
      - name: lgd_code
        data_type: integer
        description: "{{ doc('lgd_code') }}"
      - name: summary
        data_type: varchar
        description: A sentence to print with the chart. Where there is no value, it is the reason.
      - name: is_default
        data_type: boolean
        description: Whether its source is the one that the chart opens on.
      - name: source_rank
        data_type: integer
        description: The order in which to offer sources. The default is 1.
      - name: variant_rank
        data_type: integer
        description: >-
          The order in which to offer a source's variants for these people. The first is 1.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
