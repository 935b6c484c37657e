# Every figure here is made up.
unit_tests:
  - name: a_period_has_the_mean_gap_of_its_years
    model: int_infant_gaps
    given:
      - input: ref('int_life_table_inputs')
        rows: []
      - input: ref('int_regional_rates')
        rows: []
      - input: ref('int_census_weights')
        rows: []
      - input: ref('int_published_e0')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to
          a,Goa,total,total,all,all,2007,2011
          a,Goa,male,total,all,all,2008,2012
          a,Goa,total,total,all,all,2000,2004
      - input: ref('int_infant_rates')
        format: csv
        rows: |
          area,year,q0,imr,years
          Goa,2011,0.5,0.25,0.625
          Goa,2012,0.25,0.25,1.875
    expect:
      rows:
        - {year_from: 2007, ratio: 2, years: 0.125, caveat: null}
        - year_from: 2008
          ratio: 1.5
          years: 0.5
          caveat: "infant_rate\t1.50\t0.5\thigher\ninfant_rate_far"
