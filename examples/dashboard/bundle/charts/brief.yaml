slice_name: In brief
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [line]
  metrics: [Place, What, Basis, Warning]
  timeseries_limit_metric: Order
  order_desc: false
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    line: {visible: false}
    Place: {horizontalAlign: left}
    What: {horizontalAlign: left, columnWidth: 620}
    Basis: {horizontalAlign: left}
    Warning: {horizontalAlign: left}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: panel, operator: ==, comparator: brief}
  - {expressionType: SQL, clause: HAVING, sqlExpression: "(array_agg(place order by precedence))[1] is not null"}
uuid: 47610c44-da97-5a85-9bd1-c9d5e038915c
dataset_uuid: 8ba4e0b6-efb3-5acb-9575-9ecec9378053
version: 1.0.0
