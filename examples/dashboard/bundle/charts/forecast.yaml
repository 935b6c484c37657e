slice_name: Forecast, with its 95% limits. If it is empty, the reason is beside it
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: date
  time_grain_sqla: null
  metrics: [Years]
  groupby: [line]
  row_limit: 10000
  markerEnabled: true
  markerSize: 7
  truncateYAxis: true
  truncateXAxis: false
  truncate_metric: true
  y_axis_format: .1f
  y_axis_title: Years
  y_axis_title_margin: 45
  x_axis_time_format: '%Y'
  tooltipTimeFormat: '%Y'
  show_legend: true
  legendType: plain
  legendOrientation: top
  legendMargin: 40
  rich_tooltip: true
  showTooltipTotal: false
  show_empty_columns: false
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: topic, operator: ==, comparator: forecast}
uuid: 72b3eb7e-c97b-5c76-83fa-773008a7d416
dataset_uuid: dab6b6af-1a4e-53b8-9517-5e74db42cc78
version: 1.0.0
