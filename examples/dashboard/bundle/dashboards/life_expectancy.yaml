# The filter is on chosen_area, a column that only our datasets have, so it leaves other charts alone.
dashboard_title: Life expectancy in India
slug: jeevan
published: true
uuid: 90e3b0ac-e8f6-5fe1-a8b7-80434fe437ad
version: 1.0.0
metadata:
  cross_filters_enabled: false
  filter_bar_orientation: HORIZONTAL
  label_colors: {'All, official': '#14508c', 'Female, official': '#6b3fa0', 'Male, official': '#1d6b4f', 'Rural, official': '#1d6b4f',
    'Urban, official': '#6b3fa0', 'All, modelled': '#e07b1a', 'Female, modelled': '#f5b56b', 'Male, modelled': '#7a3b06',
    'Rural, modelled': '#7a3b06', 'Urban, modelled': '#f5b56b', 'All, undivided state': '#9aa3ae',
    Official: '#14508c', Undivided state: '#9aa3ae', Single years: '#8fb8de', Forecast: '#1d6b4f', Lower limit: '#a9d3c1', Upper limit: '#a9d3c1'}
  native_filter_configuration:
  - id: NATIVE_FILTER-area
    name: Area
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: 1f55301b-e474-5126-85de-46ee8e1f5fb9
      column: {name: chosen_area}
    controlValues: {multiSelect: false, enableEmptyFilter: true, sortAscending: true, creatable: false}
    defaultDataMask:
      extraFormData:
        filters:
        - col: chosen_area
          op: IN
          val: [India]
      filterState:
        value: [India]
        label: India
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: []
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID:
    type: ROOT
    id: ROOT_ID
    children: [GRID_ID]
  GRID_ID:
    type: GRID
    id: GRID_ID
    parents: [ROOT_ID]
    children: [ROW-about, ROW-0, ROW-1, ROW-2, ROW-3, ROW-4, ROW-5, ROW-6, ROW-7, ROW-8]
  ROW-about:
    type: ROW
    id: ROW-about
    parents: [ROOT_ID, GRID_ID]
    children: [MARKDOWN-about]
    meta: {background: BACKGROUND_TRANSPARENT}
  MARKDOWN-about:
    type: MARKDOWN
    id: MARKDOWN-about
    parents: [ROOT_ID, GRID_ID, ROW-about]
    children: []
    meta: {width: 12, height: 11, code: 'Official figures are from the Registrar General''s Sample Registration
        System (SRS). The bundled figures were transcribed by a language model, and have not been compared with
        the printed reports. Modelled points are orange or brown, and named so. The map''s outlines are Superset''s.'}
  ROW-0:
    type: ROW
    id: ROW-0
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-brief]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-brief:
    type: CHART
    id: CHART-brief
    parents: [ROOT_ID, GRID_ID, ROW-0]
    children: []
    meta: {chartId: 1, uuid: c6719df0-6128-50d1-bf3b-e41b0e491241, width: 12, height: 120}
  ROW-1:
    type: ROW
    id: ROW-1
    parents: [ROOT_ID, GRID_ID]
    children: [COLUMN-1, CHART-states]
    meta: {background: BACKGROUND_TRANSPARENT}
  COLUMN-1:
    type: COLUMN
    id: COLUMN-1
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: [CHART-map, CHART-scale]
    meta: {width: 6, background: BACKGROUND_TRANSPARENT}
  CHART-map:
    type: CHART
    id: CHART-map
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-1]
    children: []
    meta: {chartId: 2, uuid: e531ca78-5754-5d32-a1d0-495aac795a10, width: 6, height: 64}
  CHART-scale:
    type: CHART
    id: CHART-scale
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-1]
    children: []
    meta: {chartId: 3, uuid: b8c19bb7-93a3-5496-a6a7-067f194af585, width: 6, height: 24}
  CHART-states:
    type: CHART
    id: CHART-states
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: []
    meta: {chartId: 4, uuid: 04230991-4663-50fa-b926-62927128e4ef, width: 6, height: 90}
  ROW-2:
    type: ROW
    id: ROW-2
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-by_sex, CHART-by_residence]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-by_sex:
    type: CHART
    id: CHART-by_sex
    parents: [ROOT_ID, GRID_ID, ROW-2]
    children: []
    meta: {chartId: 5, uuid: e58057cf-7caf-5725-9016-9038e4888a3f, width: 6, height: 52}
  CHART-by_residence:
    type: CHART
    id: CHART-by_residence
    parents: [ROOT_ID, GRID_ID, ROW-2]
    children: []
    meta: {chartId: 6, uuid: 4ac9097e-2ab1-51f9-b9d4-234cad4412ec, width: 6, height: 52}
  ROW-3:
    type: ROW
    id: ROW-3
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-trend_notes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-trend_notes:
    type: CHART
    id: CHART-trend_notes
    parents: [ROOT_ID, GRID_ID, ROW-3]
    children: []
    meta: {chartId: 7, uuid: 6943600a-a797-5eca-8a17-04e3c4ae568b, width: 12, height: 40}
  ROW-4:
    type: ROW
    id: ROW-4
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-forecast, CHART-forecast_notes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-forecast:
    type: CHART
    id: CHART-forecast
    parents: [ROOT_ID, GRID_ID, ROW-4]
    children: []
    meta: {chartId: 8, uuid: 72b3eb7e-c97b-5c76-83fa-773008a7d416, width: 8, height: 56}
  CHART-forecast_notes:
    type: CHART
    id: CHART-forecast_notes
    parents: [ROOT_ID, GRID_ID, ROW-4]
    children: []
    meta: {chartId: 9, uuid: c504ab73-ff27-52d2-aaee-cf65dfa44ac4, width: 4, height: 56}
  ROW-5:
    type: ROW
    id: ROW-5
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-districts, CHART-districts_notes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-districts:
    type: CHART
    id: CHART-districts
    parents: [ROOT_ID, GRID_ID, ROW-5]
    children: []
    meta: {chartId: 10, uuid: ebf080dc-0e91-5f8a-a427-169490a8adb5, width: 7, height: 60}
  CHART-districts_notes:
    type: CHART
    id: CHART-districts_notes
    parents: [ROOT_ID, GRID_ID, ROW-5]
    children: []
    meta: {chartId: 11, uuid: 9d04f7fa-ee52-563e-b7ff-34fe7ad05cd8, width: 5, height: 60}
  ROW-6:
    type: ROW
    id: ROW-6
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-groups, CHART-groups_notes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-groups:
    type: CHART
    id: CHART-groups
    parents: [ROOT_ID, GRID_ID, ROW-6]
    children: []
    meta: {chartId: 12, uuid: 52f4a7ca-96fb-521c-9838-1da5cee7f309, width: 7, height: 56}
  CHART-groups_notes:
    type: CHART
    id: CHART-groups_notes
    parents: [ROOT_ID, GRID_ID, ROW-6]
    children: []
    meta: {chartId: 13, uuid: 41dead70-f972-5af0-84f1-f16f597e2c62, width: 5, height: 56}
  ROW-7:
    type: ROW
    id: ROW-7
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-causes, CHART-causes_notes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-causes:
    type: CHART
    id: CHART-causes
    parents: [ROOT_ID, GRID_ID, ROW-7]
    children: []
    meta: {chartId: 14, uuid: d5404556-7e2c-5072-ad70-56e68a82ca05, width: 7, height: 56}
  CHART-causes_notes:
    type: CHART
    id: CHART-causes_notes
    parents: [ROOT_ID, GRID_ID, ROW-7]
    children: []
    meta: {chartId: 15, uuid: d512de81-a06f-573c-a561-ac6b5c9fb20e, width: 5, height: 56}
  ROW-8:
    type: ROW
    id: ROW-8
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-pandemic, CHART-pandemic_notes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-pandemic:
    type: CHART
    id: CHART-pandemic
    parents: [ROOT_ID, GRID_ID, ROW-8]
    children: []
    meta: {chartId: 16, uuid: e6b5db7b-e0be-5883-b741-ac64fbe3a68f, width: 7, height: 64}
  CHART-pandemic_notes:
    type: CHART
    id: CHART-pandemic_notes
    parents: [ROOT_ID, GRID_ID, ROW-8]
    children: []
    meta: {chartId: 17, uuid: 0d7a6fd4-beba-5141-90e6-14a622a557d4, width: 5, height: 64}
