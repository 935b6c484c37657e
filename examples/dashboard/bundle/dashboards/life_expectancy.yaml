dashboard_title: Life expectancy in India
slug: jeevan
published: true
uuid: 0eff4b5b-efce-5ab0-a39d-0334850c4d83
version: 1.0.0
metadata:
  cross_filters_enabled: false
  native_filter_configuration:
  - id: NATIVE_FILTER-area
    name: Area, for trends and forecast
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: fb27001f-05ba-54f6-a3a9-54a0effede25
      column: {name: area}
    controlValues: {multiSelect: true, enableEmptyFilter: true, sortAscending: true, creatable: false}
    defaultDataMask:
      extraFormData:
        filters:
        - col: area
          op: IN
          val: [India]
      filterState:
        value: [India]
        label: India
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: [1, 2, 6, 7, 8, 9]
  - id: NATIVE_FILTER-state
    name: State, for districts
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: 73645fc8-e60c-5ffa-a41c-ba9de12e2c31
      column: {name: state}
    controlValues: {multiSelect: true, enableEmptyFilter: true, sortAscending: true, creatable: false}
    defaultDataMask:
      extraFormData:
        filters:
        - col: state
          op: IN
          val: [Assam]
      filterState:
        value: [Assam]
        label: Assam
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: [1, 2, 3, 4, 5, 7, 8, 9]
  - id: NATIVE_FILTER-dimension
    name: Groups by
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: 10718426-70bd-5878-9139-ebfbdee68138
      column: {name: dimension}
    controlValues: {multiSelect: false, enableEmptyFilter: false, sortAscending: true, creatable: false}
    defaultDataMask:
      extraFormData: {}
      filterState: {}
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: [1, 2, 3, 4, 5, 6, 8, 9]
  - id: NATIVE_FILTER-year
    name: Year of the pandemic
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: c6268b73-4076-5e7b-8482-ac6a275e9b48
      column: {name: year}
    controlValues: {multiSelect: false, enableEmptyFilter: true, sortAscending: true, creatable: false}
    defaultDataMask:
      extraFormData:
        filters:
        - col: year
          op: IN
          val: [2021]
      filterState:
        value: [2021]
        label: '2021'
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: [1, 2, 3, 4, 5, 6, 7]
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
    children: [ROW-0, ROW-1, ROW-2, ROW-3]
  ROW-0:
    type: ROW
    id: ROW-0
    parents: [ROOT_ID, GRID_ID]
    children: [COLUMN-map, COLUMN-states]
    meta: {background: BACKGROUND_TRANSPARENT}
  COLUMN-map:
    type: COLUMN
    id: COLUMN-map
    parents: [ROOT_ID, GRID_ID, ROW-0]
    children: [CHART-map, MARKDOWN-map]
    meta: {width: 6, background: BACKGROUND_WHITE}
  CHART-map:
    type: CHART
    id: CHART-map
    parents: [ROOT_ID, GRID_ID, ROW-0, COLUMN-map]
    children: []
    meta: {chartId: 1, uuid: 0cb61b89-71fe-51af-b39b-c695b53cde85, width: 6, height: 64, sliceName: 'Life
        expectancy at birth, latest'}
  MARKDOWN-map:
    type: MARKDOWN
    id: MARKDOWN-map
    parents: [ROOT_ID, GRID_ID, ROW-0, COLUMN-map]
    children: []
    meta: {width: 6, height: 11, code: 'Darker is longer. The small states and union territories are modelled,
        and can be out by three years. The outlines are those that Superset ships.'}
  COLUMN-states:
    type: COLUMN
    id: COLUMN-states
    parents: [ROOT_ID, GRID_ID, ROW-0]
    children: [CHART-states, MARKDOWN-states]
    meta: {width: 6, background: BACKGROUND_WHITE}
  CHART-states:
    type: CHART
    id: CHART-states
    parents: [ROOT_ID, GRID_ID, ROW-0, COLUMN-states]
    children: []
    meta: {chartId: 2, uuid: 280a90cb-1d87-5611-8827-6b311516935a, width: 6, height: 64, sliceName: 'The
        states, official first'}
  MARKDOWN-states:
    type: MARKDOWN
    id: MARKDOWN-states
    parents: [ROOT_ID, GRID_ID, ROW-0, COLUMN-states]
    children: []
    meta: {width: 6, height: 11, code: 'Quote a modelled figure with its limits, and do not rank by it.'}
  ROW-1:
    type: ROW
    id: ROW-1
    parents: [ROOT_ID, GRID_ID]
    children: [COLUMN-by_sex, COLUMN-by_residence, COLUMN-forecast]
    meta: {background: BACKGROUND_TRANSPARENT}
  COLUMN-by_sex:
    type: COLUMN
    id: COLUMN-by_sex
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: [CHART-by_sex, MARKDOWN-by_sex]
    meta: {width: 4, background: BACKGROUND_WHITE}
  CHART-by_sex:
    type: CHART
    id: CHART-by_sex
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-by_sex]
    children: []
    meta: {chartId: 3, uuid: 72865bf6-475e-5521-a2cf-4a194a5814bd, width: 4, height: 52, sliceName: Trend
        by sex}
  MARKDOWN-by_sex:
    type: MARKDOWN
    id: MARKDOWN-by_sex
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-by_sex]
    children: []
    meta: {width: 4, height: 11, code: Each point is the middle of five years.}
  COLUMN-by_residence:
    type: COLUMN
    id: COLUMN-by_residence
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: [CHART-by_residence, MARKDOWN-by_residence]
    meta: {width: 4, background: BACKGROUND_WHITE}
  CHART-by_residence:
    type: CHART
    id: CHART-by_residence
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-by_residence]
    children: []
    meta: {chartId: 4, uuid: e9143bb7-cb03-5caa-a8d8-6079af40ff5f, width: 4, height: 52, sliceName: Trend
        by residence}
  MARKDOWN-by_residence:
    type: MARKDOWN
    id: MARKDOWN-by_residence
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-by_residence]
    children: []
    meta: {width: 4, height: 11, code: Each point is the middle of five years.}
  COLUMN-forecast:
    type: COLUMN
    id: COLUMN-forecast
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: [CHART-forecast, MARKDOWN-forecast]
    meta: {width: 4, background: BACKGROUND_WHITE}
  CHART-forecast:
    type: CHART
    id: CHART-forecast
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-forecast]
    children: []
    meta: {chartId: 5, uuid: eae98873-3f4e-574e-bb35-413b66bb29a0, width: 4, height: 52, sliceName: 'Forecast,
        with its 95% limits'}
  MARKDOWN-forecast:
    type: MARKDOWN
    id: MARKDOWN-forecast
    parents: [ROOT_ID, GRID_ID, ROW-1, COLUMN-forecast]
    children: []
    meta: {width: 4, height: 11, code: 'From annual rates, for India and 22 states. The limits do not
        cover a pandemic.'}
  ROW-2:
    type: ROW
    id: ROW-2
    parents: [ROOT_ID, GRID_ID]
    children: [COLUMN-districts, COLUMN-groups]
    meta: {background: BACKGROUND_TRANSPARENT}
  COLUMN-districts:
    type: COLUMN
    id: COLUMN-districts
    parents: [ROOT_ID, GRID_ID, ROW-2]
    children: [CHART-districts, MARKDOWN-districts]
    meta: {width: 7, background: BACKGROUND_WHITE}
  CHART-districts:
    type: CHART
    id: CHART-districts
    parents: [ROOT_ID, GRID_ID, ROW-2, COLUMN-districts]
    children: []
    meta: {chartId: 6, uuid: 5b66bf49-461c-50eb-a609-f9db818315cf, width: 7, height: 60, sliceName: 'Districts,
        modelled from child mortality'}
  MARKDOWN-districts:
    type: MARKDOWN
    id: MARKDOWN-districts
    parents: [ROOT_ID, GRID_ID, ROW-2, COLUMN-districts]
    children: []
    meta: {width: 7, height: 11, code: Districts whose limits overlap may not differ.}
  COLUMN-groups:
    type: COLUMN
    id: COLUMN-groups
    parents: [ROOT_ID, GRID_ID, ROW-2]
    children: [CHART-groups, MARKDOWN-groups]
    meta: {width: 5, background: BACKGROUND_WHITE}
  CHART-groups:
    type: CHART
    id: CHART-groups
    parents: [ROOT_ID, GRID_ID, ROW-2, COLUMN-groups]
    children: []
    meta: {chartId: 7, uuid: 6e678e33-7cab-528f-bf52-3cdb850d5ddc, width: 5, height: 60, sliceName: 'Social
        groups in India, 2015-16'}
  MARKDOWN-groups:
    type: MARKDOWN
    id: MARKDOWN-groups
    parents: [ROOT_ID, GRID_ID, ROW-2, COLUMN-groups]
    children: []
    meta: {width: 5, height: 11, code: 'NFHS-4, calibrated to SRS. The survey''s child mortality is doubtful
        for castes and religions.'}
  ROW-3:
    type: ROW
    id: ROW-3
    parents: [ROOT_ID, GRID_ID]
    children: [COLUMN-losses, COLUMN-excess]
    meta: {background: BACKGROUND_TRANSPARENT}
  COLUMN-losses:
    type: COLUMN
    id: COLUMN-losses
    parents: [ROOT_ID, GRID_ID, ROW-3]
    children: [CHART-losses, MARKDOWN-losses]
    meta: {width: 4, background: BACKGROUND_WHITE}
  CHART-losses:
    type: CHART
    id: CHART-losses
    parents: [ROOT_ID, GRID_ID, ROW-3, COLUMN-losses]
    children: []
    meta: {chartId: 8, uuid: 9e5e6acb-ee21-5733-8f16-d383d2741485, width: 4, height: 60, sliceName: Years
        of life expectancy lost in the pandemic}
  MARKDOWN-losses:
    type: MARKDOWN
    id: MARKDOWN-losses
    parents: [ROOT_ID, GRID_ID, ROW-3, COLUMN-losses]
    children: []
    meta: {width: 4, height: 11, code: 'Against the trend of the five years before, with 95% limits.'}
  COLUMN-excess:
    type: COLUMN
    id: COLUMN-excess
    parents: [ROOT_ID, GRID_ID, ROW-3]
    children: [CHART-excess, MARKDOWN-excess]
    meta: {width: 8, background: BACKGROUND_WHITE}
  CHART-excess:
    type: CHART
    id: CHART-excess
    parents: [ROOT_ID, GRID_ID, ROW-3, COLUMN-excess]
    children: []
    meta: {chartId: 9, uuid: 3a0e0916-1fd1-5915-bd8b-785754bcb5c5, width: 8, height: 60, sliceName: 'Excess
        deaths, by two sources'}
  MARKDOWN-excess:
    type: MARKDOWN
    id: MARKDOWN-excess
    parents: [ROOT_ID, GRID_ID, ROW-3, COLUMN-excess]
    children: []
    meta: {width: 8, height: 11, code: 'The two sources count the same deaths: never add them. Erratic
        registers have no figure.'}
