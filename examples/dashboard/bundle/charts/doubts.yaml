slice_name: Warnings on those two charts
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [line]
  metrics: [Place, Period, What]
  timeseries_limit_metric: Order
  order_desc: false
  row_limit: 1000
  page_length: 0
  show_cell_bars: false
  allow_render_html: false
  column_config:
    line: {visible: false}
    Place: {horizontalAlign: left}
    Period: {horizontalAlign: left}
    What: {horizontalAlign: left}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: panel, operator: ==, comparator: doubts}
  - {expressionType: SQL, clause: HAVING, sqlExpression: "(array_agg(place order by precedence))[1] is not null"}
uuid: ab50833d-8af0-597f-aa5e-632a6ff68602
dataset_uuid: 8ba4e0b6-efb3-5acb-9575-9ecec9378053
version: 1.0.0
