slice_name: Social groups in India, 2015-16
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: label
  metrics: [Life expectancy]
  groupby: []
  orientation: horizontal
  show_value: true
  y_axis_format: .1f
  show_legend: false
  x_axis_sort: name
  x_axis_sort_asc: false
  row_limit: 100
uuid: 6e678e33-7cab-528f-bf52-3cdb850d5ddc
dataset_uuid: 10718426-70bd-5878-9139-ebfbdee68138
version: 1.0.0
