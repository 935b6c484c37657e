slice_name: The states, with the modelled ones last and unranked
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [state, period, value, limits, basis]
  order_by_cols: ['["position", true]', '["state", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    value: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
  adhoc_filters: []
uuid: 04230991-4663-50fa-b926-62927128e4ef
dataset_uuid: 14ffd2d1-ba84-5e02-b4e7-3daf86b40b12
version: 1.0.0
