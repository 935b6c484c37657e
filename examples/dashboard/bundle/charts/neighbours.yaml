slice_name: India's neighbours, by the UN, whose figures run above India's official ones
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [place, period, value, basis]
  order_by_cols: ['["position", true]', '["place", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    value: {d3NumberFormat: .1f}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: kind, operator: ==, comparator: country}
uuid: e6d120d7-100b-54e7-b775-e4f19e0e5dfb
dataset_uuid: aee9c87c-55ba-5a0b-8955-83a772549f0b
version: 1.0.0
