slice_name: Life expectancy at birth, with its 95% limits
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: period
  metrics: [Everyone, Lower limit, Upper limit]
  groupby: [place]
  limit: 1
  timeseries_limit_metric: Precedence
  order_desc: false
  row_limit: 10000
  x_axis_sort_asc: true
  sort_series_type: name
  sort_series_ascending: true
  show_legend: true
  legendType: plain
  legendOrientation: top
  rich_tooltip: true
  showTooltipTotal: false
  showTooltipPercentage: false
  show_empty_columns: false
  y_axis_format: .1f
  y_axis_title_margin: 45
  adhoc_filters: []
  markerEnabled: true
  markerSize: 5
  xAxisLabelRotation: 45
  # One scale for every place, on which a small difference looks small.
  truncateYAxis: true
  y_axis_bounds: [55, 85]
  y_axis_title: Years
uuid: 885f93f4-26ae-5423-b653-dda05498e5d9
dataset_uuid: 12620231-15dd-5791-8083-9e6e7300d432
version: 1.0.0
