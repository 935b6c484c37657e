slice_name: Read with the groups
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [whom, said]
  order_by_cols: ['["x", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    whom: {columnWidth: 90}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: groups}
uuid: 41dead70-f972-5af0-84f1-f16f597e2c62
dataset_uuid: 88757fea-594d-5bd9-bff1-6d2f8a761e5c
version: 1.0.0
