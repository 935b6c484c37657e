slice_name: The people by age, now and in the years ahead
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: age_group
  metrics: [Per cent]
  groupby: [series]
  limit: 2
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
  truncate_metric: true
  xAxisLabelRotation: 45
  y_axis_title: Per cent of the people
uuid: b9267dac-83f2-5e67-8620-7be414421903
dataset_uuid: f2456fef-405f-5232-8a86-e80627c3ee92
version: 1.0.0
