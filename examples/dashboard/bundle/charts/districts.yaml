slice_name: Districts, modelled from child mortality
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [state, district, period, e0, e0_lower, e0_upper]
  order_by_cols: ['["e0", false]']
  row_limit: 1000
  show_cell_bars: false
  allow_render_html: false
  column_config:
    period: {columnWidth: 90}
    registers_caveat: {columnWidth: 300}
    e0: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
    e0_lower: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
    e0_upper: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  include_search: true
uuid: 5b66bf49-461c-50eb-a609-f9db818315cf
dataset_uuid: 73645fc8-e60c-5ffa-a41c-ba9de12e2c31
version: 1.0.0
