slice_name: Life expectancy at birth, latest
viz_type: country_map
params: {viz_type: country_map, select_country: india, entity: iso_code, metric: Life expectancy, number_format: .1f,
  linear_color_scheme: schemeBlues}
uuid: 0cb61b89-71fe-51af-b39b-c695b53cde85
dataset_uuid: 8ad0b2e6-94c4-58e5-8574-49832b449dbc
version: 1.0.0
