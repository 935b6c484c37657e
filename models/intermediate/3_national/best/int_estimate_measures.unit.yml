# Every figure here is made up.
unit_tests:
  - name: a_spike_is_beyond_both_neighbours_a_year_away
    model: int_estimate_measures
    given:
      - input: ref('int_period_boundaries')
        rows: []
      - input: ref('int_chosen_estimates')
        format: csv
        rows: |
          source,area,sex,residence,year_from,year_to,year,figure_id,is_bundled,e0
          a,Goa,total,total,2005,2009,2007,1,true,65
          a,Goa,total,total,2006,2010,2008,2,true,67
          a,Goa,total,total,2007,2011,2009,3,true,65.5
          a,Goa,total,total,2010,2014,2012,4,true,70
    expect:
      format: csv
      rows: |
        table_id,spike
        1,
        2,1.5
        3,
        4,

  - name: imported_sexes_answer_for_a_bundled_total
    model: int_estimate_measures
    given:
      - input: ref('int_period_boundaries')
        rows: []
      - input: ref('int_chosen_estimates')
        format: csv
        rows: |
          source,area,sex,residence,year_from,year_to,year,figure_id,is_bundled,e0
          a,Goa,total,total,2005,2009,2007,1,true,68
          a,Goa,male,total,2005,2009,2007,2,false,65
          a,Goa,female,total,2005,2009,2007,3,false,66
    expect:
      format: csv
      rows: |
        table_id,outside_parts
        1,
        2,2
        3,2
