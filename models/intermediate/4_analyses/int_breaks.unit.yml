# Every figure here is made up.
unit_tests:
  - name: a_shift_in_srss_rates_is_one_in_all_that_is_made_from_them
    model: int_breaks
    overrides:
      vars: {shock_years: [2021], srs_open_rate: extrapolated}
    given:
      - input: ref('stg_lookups__citations')
        rows: [{source: r, role: official_rates}]
      - input: ref('int_sources')
        format: csv
        rows: |
          source,role,is_bundled
          r,official_rates,true
          pdfs,official,false
          best,series,true
          mine,own,false
      - input: ref('quality_gate')
        format: csv
        rows: |
          expectation,source,year_from,age
          areas_do_not_shift_together,r,2015,80
          areas_do_not_shift_together,r,2021,60
          areas_do_not_shift_together,mine,2009,0
    expect:
      format: csv
      rows: |
        source,year
        r,2015
        pdfs,2015
        best,2015
        mine,2009
