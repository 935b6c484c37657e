slice_name: Life expectancy in every state. The modelled ones are last, and have no rank
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [place, period, value, limits, ranks, basis, warning]
  order_by_cols: ['["position", true]', '["place", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    place: {columnWidth: 220}
    period: {columnWidth: 70}
    value: {d3NumberFormat: .1f}
    limits: {columnWidth: 100}
    ranks: {columnWidth: 110}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: kind, operator: '!=', comparator: country}
uuid: b66504be-59eb-56c9-9bed-b50f25232cd1
dataset_uuid: aee9c87c-55ba-5a0b-8955-83a772549f0b
version: 1.0.0
