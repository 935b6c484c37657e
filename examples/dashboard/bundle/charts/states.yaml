slice_name: The states, official first
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [area, period, e0, basis, e0_lower, e0_upper]
  order_by_cols: ['["basis", false]', '["e0", false]']
  row_limit: 1000
  show_cell_bars: false
  allow_render_html: false
  column_config:
    period: {columnWidth: 90}
    registers_caveat: {columnWidth: 300}
    e0: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
    e0_lower: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
    e0_upper: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
uuid: 280a90cb-1d87-5611-8827-6b311516935a
dataset_uuid: 8ad0b2e6-94c4-58e5-8574-49832b449dbc
version: 1.0.0
