models:
  - name: best_district_estimates
    description: >-
      The one figure to quote for a district, with its interval. One row per district of today and
      sex, for its state's latest period. Every figure is modelled, and they cannot rank districts
      or judge a programme.
    config:
      tags: [branch_national]
      meta:
        key: [lgd_code, sex]
    data_tests: [has_unique_key]
    columns:
      - name: lgd_code
        data_type: integer
        description: The district, as in `marts.districts`.
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: state
        data_type: varchar
        description: Its state.
      - name: district
        data_type: varchar
        description: Its name today. `marts.districts` has its other names.
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
      - name: e0
        data_type: double
        description: Modelled life expectancy at birth, in years.
      - name: e0_lower
        data_type: double
        description: The lower 95% limit.
      - name: e0_upper
        data_type: double
        description: The upper 95% limit.
      - name: evidence
        data_type: varchar
        description: >-
          What moves it from its state's figure: `child mortality` in the Annual Health Survey and
          women's `schooling`, its own or its `parent's`. Or `none`, or `whole state` where the
          state has one district.
      - name: state_e0
        data_type: double
        description: The state's figure in `marts.best_estimates`, which it starts from.
      - name: state_basis
        data_type: varchar
        description: Whether that is `official`, `computed` or `modelled`.
      - name: state_source
        data_type: varchar
        description: The source of that figure.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
