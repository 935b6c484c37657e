slice_name: Life expectancy by social group
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [variant, label, value, limits, basis, reason]
  order_by_cols: ['["variant", true]', '["x", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    value: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: groups}
uuid: 52f4a7ca-96fb-521c-9838-1da5cee7f309
dataset_uuid: dab6b6af-1a4e-53b8-9517-5e74db42cc78
version: 1.0.0
