slice_name: Forecast, with its 95% limits
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: date
  time_grain_sqla: null
  metrics: [Observed, Forecast, Lower limit, Upper limit]
  groupby: [area]
  row_limit: 10000
  markerEnabled: true
  markerSize: 4
  truncateYAxis: true
  truncateXAxis: false
  y_axis_format: .1f
  y_axis_title: Years
  y_axis_title_margin: 40
  x_axis_time_format: '%Y'
  tooltipTimeFormat: '%Y'
  show_legend: true
  legendType: plain
  rich_tooltip: true
  showTooltipTotal: false
  show_empty_columns: false
uuid: eae98873-3f4e-574e-bb35-413b66bb29a0
dataset_uuid: 7602ebc3-c020-51a0-b5b9-4fdf47e4fe3f
version: 1.0.0
