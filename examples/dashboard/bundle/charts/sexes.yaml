slice_name: Life expectancy at birth, of women and men
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: period
  metrics: [Women, Men]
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
uuid: b5a91dfc-a8ce-5347-92b5-d3dd04225c22
dataset_uuid: 12620231-15dd-5791-8083-9e6e7300d432
version: 1.0.0
