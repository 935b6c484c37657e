# Every figure here is made up.
unit_tests:
  - name: a_window_needs_every_year_and_is_srss_only_if_they_all_are
    model: int_smoothed_rates
    overrides:
      vars: {smoothing_years: 2}
    given:
      - input: ref('int_regional_rates')
        rows: []
      - input: ref('int_observed_tables')
        format: csv
        rows: |
          source,role,year_from,year_to,age,rate
          a,official_rates,2011,2011,0,0.25
          a,official_rates,2012,2012,0,0.5
          a,own,2013,2013,0,0.75
          a,own,2015,2015,0,0.5
    expect:
      format: csv
      rows: |
        year_from,year_to,mx,role
        2011,2012,0.375,official_rates
        2012,2013,0.625,
