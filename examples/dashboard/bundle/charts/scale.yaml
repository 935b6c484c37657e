slice_name: The map's scale, in years
viz_type: heatmap_v2
params: {viz_type: heatmap_v2, x_axis: step, groupby: unit, metric: Years, linear_color_scheme: schemeBlues, normalize_across: heatmap,
  sort_x_axis: alpha_asc, show_legend: false, bottom_margin: 25, show_values: false, show_percentage: false, y_axis_format: .1f, row_limit: 100}
uuid: b8c19bb7-93a3-5496-a6a7-067f194af585
dataset_uuid: 73165486-1d95-5586-b650-b05113039faf
version: 1.0.0
