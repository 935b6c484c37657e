# The filter is on chosen_area, a column that only our datasets have, so it leaves other charts alone.
dashboard_title: Life expectancy in India
slug: jeevan
published: true
uuid: af4ac7f9-24c5-5dea-86a8-ad6d15792f79
version: 1.0.0
metadata:
  cross_filters_enabled: false
  filter_bar_orientation: HORIZONTAL
  native_filter_configuration:
  - id: NATIVE_FILTER-area
    name: Place
    description: With none chosen, the charts show India.
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: 12620231-15dd-5791-8083-9e6e7300d432
      column: {name: chosen_area}
    controlValues: {multiSelect: false, enableEmptyFilter: false, sortAscending: true, creatable: false}
    defaultDataMask: {extraFormData: {}, filterState: {}}
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: []
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID: {type: ROOT, id: ROOT_ID, children: [GRID_ID]}
  GRID_ID:
    type: GRID
    id: GRID_ID
    parents: [ROOT_ID]
    children: [ROW-about, ROW-latest, ROW-trend, ROW-doubts, ROW-outlook, ROW-people, ROW-brief, ROW-districts, ROW-states]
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
    meta:
      width: 12
      height: 12
      code: >-
        *Official* figures are the Registrar General's, from the Sample Registration System (SRS). *Computed* ones are ours, from those, and
        *modelled* ones were not measured. The limits are ours, and cover chance but not the deaths that SRS misses. Periods with 2020 or 2021 include the
        pandemic. The bundled figures were transcribed by a language model, and have not been compared with the printed reports.
  ROW-latest:
    type: ROW
    id: ROW-latest
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-latest]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-latest:
    type: CHART
    id: CHART-latest
    parents: [ROOT_ID, GRID_ID, ROW-latest]
    children: []
    meta: {chartId: 1, uuid: 4c09a983-fc57-5e39-9e7f-e77dc127c04d, width: 12, height: 62}
  ROW-trend:
    type: ROW
    id: ROW-trend
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-trend, CHART-sexes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-trend:
    type: CHART
    id: CHART-trend
    parents: [ROOT_ID, GRID_ID, ROW-trend]
    children: []
    meta: {chartId: 2, uuid: 885f93f4-26ae-5423-b653-dda05498e5d9, width: 6, height: 52}
  CHART-sexes:
    type: CHART
    id: CHART-sexes
    parents: [ROOT_ID, GRID_ID, ROW-trend]
    children: []
    meta: {chartId: 3, uuid: b5a91dfc-a8ce-5347-92b5-d3dd04225c22, width: 6, height: 52}
  ROW-doubts:
    type: ROW
    id: ROW-doubts
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-doubts]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-doubts:
    type: CHART
    id: CHART-doubts
    parents: [ROOT_ID, GRID_ID, ROW-doubts]
    children: []
    meta: {chartId: 4, uuid: ab50833d-8af0-597f-aa5e-632a6ff68602, width: 12, height: 26}
  ROW-outlook:
    type: ROW
    id: ROW-outlook
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-outlook]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-outlook:
    type: CHART
    id: CHART-outlook
    parents: [ROOT_ID, GRID_ID, ROW-outlook]
    children: []
    meta: {chartId: 5, uuid: 3535fc48-ad85-5a78-a90c-ef6e7ceee02a, width: 12, height: 52}
  ROW-people:
    type: ROW
    id: ROW-people
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-people, CHART-neighbours]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-people:
    type: CHART
    id: CHART-people
    parents: [ROOT_ID, GRID_ID, ROW-people]
    children: []
    meta: {chartId: 6, uuid: b9267dac-83f2-5e67-8620-7be414421903, width: 6, height: 48}
  CHART-neighbours:
    type: CHART
    id: CHART-neighbours
    parents: [ROOT_ID, GRID_ID, ROW-people]
    children: []
    meta: {chartId: 7, uuid: e6d120d7-100b-54e7-b775-e4f19e0e5dfb, width: 6, height: 48}
  ROW-brief:
    type: ROW
    id: ROW-brief
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-brief]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-brief:
    type: CHART
    id: CHART-brief
    parents: [ROOT_ID, GRID_ID, ROW-brief]
    children: []
    meta: {chartId: 8, uuid: 47610c44-da97-5a85-9bd1-c9d5e038915c, width: 12, height: 90}
  ROW-districts:
    type: ROW
    id: ROW-districts
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-districts]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-districts:
    type: CHART
    id: CHART-districts
    parents: [ROOT_ID, GRID_ID, ROW-districts]
    children: []
    meta: {chartId: 9, uuid: 84c26b68-1ae8-533f-b3bb-3de87c951bb4, width: 12, height: 50}
  ROW-states:
    type: ROW
    id: ROW-states
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-states]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-states:
    type: CHART
    id: CHART-states
    parents: [ROOT_ID, GRID_ID, ROW-states]
    children: []
    meta: {chartId: 10, uuid: b66504be-59eb-56c9-9bed-b50f25232cd1, width: 12, height: 80}
