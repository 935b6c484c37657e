models:
  - name: charts
    description: The charts that `chart_points` has the points of. One row per chart.
    config:
      tags: [branch_national]
      meta:
        key: [chart]
    data_tests: [has_unique_key]
    columns:
      - name: chart
        data_type: varchar
        description: Its name.
      - name: title
        data_type: varchar
        description: Its title.
      - name: unit
        data_type: varchar
        description: The unit of its values.
      - name: default_source
        data_type: varchar
        description: The source that it opens on.
      - name: reason
        data_type: varchar
        description: What to say where it has no figure.
