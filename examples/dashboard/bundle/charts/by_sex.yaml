slice_name: Trend by sex
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: date
  time_grain_sqla: null
  metrics: [All, Males, Females]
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
uuid: 72865bf6-475e-5521-a2cf-4a194a5814bd
dataset_uuid: fb27001f-05ba-54f6-a3a9-54a0effede25
version: 1.0.0
