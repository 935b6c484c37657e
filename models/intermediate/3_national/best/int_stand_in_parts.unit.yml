# Every figure here is made up.
unit_tests:
  - name: rates_stand_in_first_then_the_sexes_and_neither_if_far_off
    model: int_stand_in_parts
    given:
      - input: ref('int_best_figures')
        format: csv
        rows: |
          figure_id,area,residence,sex,year_from,year_to,e0,table_id
          1,Goa,total,total,2011,2015,70,
          2,Goa,total,male,2011,2015,68,12
          3,Goa,total,female,2011,2015,72,13
          4,Goa,total,total,2012,2016,70,
          5,Goa,total,male,2012,2016,68,15
          6,Goa,total,female,2012,2016,72,16
          7,Goa,total,total,2013,2017,70,
      - input: ref('int_srs_tables')
        format: csv
        rows: |
          source,role,priority,area,residence,sex,year_from,year_to,table_id
          r,official_rates,5,Goa,total,total,2011,2015,11
          r,official_rates,5,Goa,total,total,2013,2017,17
      - input: ref('int_life_tables')
        format: csv
        rows: |
          table_id,age,ex
          11,0,70.2
          12,0,68
          13,0,72
          15,0,68
          16,0,72
          17,0,71
    expect:
      format: csv
      rows: |
        figure_id,table_id,made_from
        1,11,rates
        4,15,sexes
        4,16,sexes
