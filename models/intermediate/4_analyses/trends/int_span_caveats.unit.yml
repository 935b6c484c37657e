# Every figure here is made up.
unit_tests:
  - name: a_trend_over_the_infant_break_gives_both_of_its_sizes
    model: int_span_caveats
    overrides:
      vars: {shock_years: []}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          series_id,is_in_own_series,year,year_from,year_to,infant_years
          1,true,2010,2010,2010,0
          1,true,2015,2015,2015,1.5
          1,true,2019,2019,2019,0.1
      - input: ref('caveats')
        rows: []
      - input: ref('int_breaks')
        rows: []
      - input: ref('int_decomposition_spans')
        rows: []
      - input: ref('joinpoint_fits')
        format: csv
        rows: |
          series_id,year_from,year_to,apc
          1,2010,2019,0.5
    expect:
      rows:
        - {start_year: 2010, caveat: "infant_break_and_back\t-1.5\t2015\t+1.4"}

  - name: a_decomposition_rests_on_its_two_ends
    model: int_span_caveats
    overrides:
      vars: {shock_years: []}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          series_id,is_in_own_series,year,year_from,year_to,infant_years
          1,true,2010,2010,2010,0
          1,true,2015,2015,2015,1.5
          1,true,2019,2019,2019,0.1
      - input: ref('caveats')
        rows: []
      - input: ref('int_breaks')
        rows: []
      - input: ref('joinpoint_fits')
        rows: []
      - input: ref('int_decomposition_spans')
        format: csv
        rows: |
          series_id,start_year,end_year
          1,2010,2019
          1,2015,2019
    expect:
      rows:
        - {start_year: 2010, caveat: "infant_break_between\t1.5"}
        - {start_year: 2015, caveat: "infant_break\t+1.4\t2015\t2019"}

  - name: a_span_takes_the_last_warning_of_each_kind_from_the_tables_that_it_uses
    model: int_span_caveats
    overrides:
      vars: {shock_years: []}
    given:
      - input: ref('int_periods')
        rows:
          - {series_id: 1, is_in_own_series: true, year: 2010, caveat: "level_too_high\t3.1"}
          - {series_id: 1, is_in_own_series: true, year: 2015, caveat: "level_too_high\t2.5"}
          - {series_id: 1, is_in_own_series: true, year: 2019, caveat: "computed\ninfant_rate"}
      - input: ref('caveats')
        rows:
          - {code: level_too_high, severity: warning}
          - {code: infant_rate, severity: warning}
          - {code: computed, severity: note}
      - input: ref('int_breaks')
        rows: []
      - input: ref('int_decomposition_spans')
        rows:
          - {series_id: 1, start_year: 2010, end_year: 2019}
      - input: ref('joinpoint_fits')
        rows:
          - {series_id: 1, year_from: 2010, year_to: 2019, apc: 0.5}
    expect:
      rows:
        - {is_trend: true, caveat: "rests_on_doubted\t2010, 2015\nlevel_too_high\t2.5"}
        - {is_trend: false, caveat: "rests_on_doubted\t2010\nlevel_too_high\t3.1"}
