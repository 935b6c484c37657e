# Every figure here is made up.
unit_tests:
  - name: one_table_dates_no_crossover
    model: int_crossover_years
    overrides:
      vars: {current_year: 2020, extrapolation_years: 10}
    given:
      - input: ref('caveats')
        rows: []
      - input: ref('int_crossovers')
        format: csv
        rows: |
          area,year,year_to,gap,crossed,infant_years,is_in_steady_series
          Goa,2010,2010,0.5,true,0,true
          Assam,2010,2010,-0.5,false,0,true
          Assam,2011,2011,0.5,true,0,true
    expect:
      format: csv
      rows: |
        area,status,crossover_year
        Goa,too short,
        Assam,crossed,2011

  - name: no_crossover_is_expected_in_the_past
    model: int_crossover_years
    overrides:
      vars: {current_year: 2020, extrapolation_years: 10}
    given:
      - input: ref('caveats')
        rows: []
      - input: ref('int_crossovers')
        format: csv
        rows: |
          area,year,year_to,gap,crossed,infant_years,is_in_steady_series
          Goa,2010,2010,-1.0,false,0,true
          Goa,2011,2011,-0.75,false,0,true
          Goa,2012,2012,-0.5,false,0,true
          Assam,2010,2010,-4.0,false,0,true
          Assam,2011,2011,-3.75,false,0,true
          Assam,2012,2012,-3.5,false,0,true
    expect:
      format: csv
      rows: |
        area,status,extrapolated_year
        Goa,not yet,
        Assam,not yet,2026
