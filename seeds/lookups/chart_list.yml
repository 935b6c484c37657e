seeds:
  - name: chart_list
    description: >-
      The charts of the report and the dashboard. One row per chart. Which source each opens on is
      decided here.
    config:
      column_types:
        chart: varchar
        title: varchar
        unit: varchar
        default_source: varchar
        reason: varchar
    columns:
      - name: reason
        description: What to say where it has no figure.
