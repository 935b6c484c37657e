# Every figure here is made up.
unit_tests:
  - name: one_table_dates_no_crossover
    model: crossover_years
    overrides:
      vars: {current_year: 2020, extrapolation_years: 10}
    given:
      - input: ref('caveats')
        rows: []
      - input: ref('int_crossover_series')
        format: csv
        rows: |
          area,year,year_to,gap,crossed,infant_years
          Goa,2010,2010,0.5,true,0
          Assam,2010,2010,-0.5,false,0
          Assam,2011,2011,0.5,true,0
    expect:
      format: csv
      rows: |
        area,status,crossover_year
        Goa,too short,
        Assam,crossed,2011

  - name: no_crossover_is_expected_in_the_past
    model: crossover_years
    overrides:
      vars: {current_year: 2020, extrapolation_years: 10}
    given:
      - input: ref('caveats')
        rows: []
      - input: ref('int_crossover_series')
        format: csv
        rows: |
          area,year,year_to,gap,crossed,infant_years
          Goa,2010,2010,-1.0,false,0
          Goa,2011,2011,-0.75,false,0
          Goa,2012,2012,-0.5,false,0
          Assam,2010,2010,-4.0,false,0
          Assam,2011,2011,-3.75,false,0
          Assam,2012,2012,-3.5,false,0
    expect:
      format: csv
      rows: |
        area,status,extrapolated_year
        Goa,not yet,
        Assam,not yet,2026
