slice_name: Read with the causes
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
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: causes}
uuid: d512de81-a06f-573c-a561-ac6b5c9fb20e
dataset_uuid: 88757fea-594d-5bd9-bff1-6d2f8a761e5c
version: 1.0.0
