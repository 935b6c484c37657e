slice_name: The latest figures
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [line]
  metrics: [Place, What, Period, Figure, 95% limits, Basis, Warning]
  timeseries_limit_metric: Order
  order_desc: false
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    line: {visible: false}
    Place: {horizontalAlign: left}
    What: {horizontalAlign: left, columnWidth: 230}
    Period: {horizontalAlign: left, columnWidth: 60}
    Figure: {horizontalAlign: left, columnWidth: 190}
    95% limits: {horizontalAlign: left, columnWidth: 160}
    Basis: {horizontalAlign: left}
    Warning: {horizontalAlign: left}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: panel, operator: ==, comparator: latest}
  - {expressionType: SQL, clause: HAVING, sqlExpression: "(array_agg(place order by precedence))[1] is not null"}
uuid: 4c09a983-fc57-5e39-9e7f-e77dc127c04d
dataset_uuid: 8ba4e0b6-efb3-5acb-9575-9ecec9378053
version: 1.0.0
