slice_name: Excess deaths, by two sources
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [area, year, srs_excess, srs_excess_lower, srs_excess_upper, registers_excess, registers_excess_lower,
    registers_excess_upper, registers_caveat]
  order_by_cols: ['["area", true]']
  row_limit: 1000
  show_cell_bars: false
  allow_render_html: false
  column_config:
    period: {columnWidth: 90}
    registers_caveat: {columnWidth: 300}
    year: {d3NumberFormat: d}
    srs_excess: {d3NumberFormat: ',.3r', d3SmallNumberFormat: ',.3r'}
    srs_excess_lower: {d3NumberFormat: ',.3r', d3SmallNumberFormat: ',.3r'}
    srs_excess_upper: {d3NumberFormat: ',.3r', d3SmallNumberFormat: ',.3r'}
    registers_excess: {d3NumberFormat: ',.3r', d3SmallNumberFormat: ',.3r'}
    registers_excess_lower: {d3NumberFormat: ',.3r', d3SmallNumberFormat: ',.3r'}
    registers_excess_upper: {d3NumberFormat: ',.3r', d3SmallNumberFormat: ',.3r'}
uuid: 3a0e0916-1fd1-5915-bd8b-785754bcb5c5
dataset_uuid: c6268b73-4076-5e7b-8482-ac6a275e9b48
version: 1.0.0
