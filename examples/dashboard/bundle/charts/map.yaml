slice_name: Official life expectancy. Blank states have only a modelled figure
viz_type: country_map
params:
  viz_type: country_map
  select_country: india
  entity: iso_code
  metric: Life expectancy
  number_format: .1f
  linear_color_scheme: schemeBlues
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: basis, operator: '!=', comparator: modelled}
  - {expressionType: SIMPLE, clause: WHERE, subject: iso_code, operator: '!=', comparator: IN}
uuid: e531ca78-5754-5d32-a1d0-495aac795a10
dataset_uuid: 14ffd2d1-ba84-5e02-b4e7-3daf86b40b12
version: 1.0.0
