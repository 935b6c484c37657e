slice_name: In brief
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [topic, text, basis, caveat_warnings]
  order_by_cols: ['["position", true]']
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    topic: {columnWidth: 110}
    text: {columnWidth: 380}
  adhoc_filters: []
uuid: c6719df0-6128-50d1-bf3b-e41b0e491241
dataset_uuid: 1f55301b-e474-5126-85de-46ee8e1f5fb9
version: 1.0.0
