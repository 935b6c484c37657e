slice_name: 'Districts: modelled life expectancy, by name'
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [label, variant, value, limits, basis, reason]
  order_by_cols: ['["label", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    value: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: districts}
uuid: ebf080dc-0e91-5f8a-a427-169490a8adb5
dataset_uuid: dab6b6af-1a4e-53b8-9517-5e74db42cc78
version: 1.0.0
