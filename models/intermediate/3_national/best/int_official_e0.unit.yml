# Every figure here is made up.
unit_tests:
  - name: the_lowest_priority_wins
    model: int_official_e0
    given:
      - input: ref('int_published_e0')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,e0
          z,Goa,total,total,all,all,2011,2015,70
      - input: ref('int_sources')
        format: csv
        rows: |
          source,role,priority
          z,official,1
          a,official,4
          b,official_rates,5
      - input: ref('int_observed_tables')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,role,age,ex
          a,Goa,total,total,all,all,2011,2015,official,0,70.04
          a,Goa,total,total,all,all,2012,2016,official,0,70.3
          a,Goa,total,total,all,all,2012,2016,official,1,70.2
          b,Goa,total,total,all,all,2013,2017,official_rates,0,
    expect:
      format: csv
      rows: |
        source,year_from,e0
        z,2011,70
        a,2012,70.3
