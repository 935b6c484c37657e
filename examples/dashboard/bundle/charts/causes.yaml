slice_name: Years of life lost before 85, by cause
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [label, variant, value, basis, reason]
  order_by_cols: ['["x", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    value: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: causes}
uuid: d5404556-7e2c-5072-ad70-56e68a82ca05
dataset_uuid: dab6b6af-1a4e-53b8-9517-5e74db42cc78
version: 1.0.0
