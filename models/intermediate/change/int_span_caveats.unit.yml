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
