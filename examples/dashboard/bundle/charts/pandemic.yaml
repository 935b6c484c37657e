slice_name: The pandemic. The two counts of deaths must never be added
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [title, variant, value, limits, unit, reason]
  order_by_cols: ['["title", true]', '["variant", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    value: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: pandemic}
uuid: e6b5db7b-e0be-5883-b741-ac64fbe3a68f
dataset_uuid: dab6b6af-1a4e-53b8-9517-5e74db42cc78
version: 1.0.0
