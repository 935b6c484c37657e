slice_name: Years of life expectancy lost in the pandemic
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [area, year, e0_loss, e0_loss_lower, e0_loss_upper, e0_reading]
  order_by_cols: ['["e0_loss", false]']
  row_limit: 1000
  show_cell_bars: false
  allow_render_html: false
  column_config:
    period: {columnWidth: 90}
    registers_caveat: {columnWidth: 300}
    year: {d3NumberFormat: d}
    e0_loss: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
    e0_loss_lower: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
    e0_loss_upper: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: e0_loss, operator: IS NOT NULL, operatorId: IS_NOT_NULL}
uuid: 9e5e6acb-ee21-5733-8f16-d383d2741485
dataset_uuid: c6268b73-4076-5e7b-8482-ac6a275e9b48
version: 1.0.0
