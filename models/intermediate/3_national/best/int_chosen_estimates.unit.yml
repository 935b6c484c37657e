# Every figure here is made up.
unit_tests:
  - name: official_beats_computed_beats_modelled
    model: int_chosen_estimates
    given:
      - input: ref('int_indicators')
        rows: []
      - input: ref('stg_lookups__citations')
        rows: []
      - input: ref('int_life_table_inputs')
        rows: []
      - input: ref('int_sources')
        format: csv
        rows: |
          source,priority
          model,7
      - input: ref('int_official_e0')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,e0,priority
          report,Goa,total,total,all,all,2011,2015,70,1
      - input: ref('int_srs_tables')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,table_id,role,priority
          rates,Goa,total,total,all,all,2011,2015,1,official_rates,5
          rates,Goa,total,total,all,all,2012,2016,2,official_rates,5
      - input: ref('int_computed_life_tables')
        format: csv
        rows: |
          table_id,age,ex
          1,0,70.1
          2,0,70.4
      - input: ref('int_modelled_e0')
        format: csv
        rows: |
          source,area,sex,residence,year_from,year_to,e0
          model,Goa,total,total,2012,2016,73
          model,Goa,total,total,2013,2017,74
    expect:
      format: csv
      rows: |
        year,e0,basis
        2013,70,official
        2014,70.4,computed
        2015,74,modelled

  - name: a_single_year_is_never_quoted
    model: int_chosen_estimates
    given:
      - input: ref('int_indicators')
        rows: []
      - input: ref('stg_lookups__citations')
        rows: []
      - input: ref('int_life_table_inputs')
        rows: []
      - input: ref('int_sources')
        format: csv
        rows: |
          source,priority
          model,7
      - input: ref('int_official_e0')
        rows: []
      - input: ref('int_modelled_e0')
        rows: []
      - input: ref('int_srs_tables')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,table_id,role
          rates,Goa,total,total,all,all,2013,2013,1,official_rates
          rates,Goa,total,total,all,all,2012,2016,2,official_rates
      - input: ref('int_computed_life_tables')
        format: csv
        rows: |
          table_id,age,ex
          1,0,70.1
          2,0,70.4
    expect:
      format: csv
      rows: |
        year,e0
        2014,70.4

  - name: another_edition_does_not_fill_in_the_table
    model: int_chosen_estimates
    given:
      - input: ref('int_indicators')
        format: csv
        rows: |
          source,area,sex,residence,year_from,year_to,item,ex
          history,Goa,total,total,2013,2017,e60,18.5
      - input: ref('stg_lookups__citations')
        rows:
          - {source: history, role: official}
      - input: ref('int_life_table_inputs')
        rows: []
      - input: ref('int_sources')
        format: csv
        rows: |
          source,priority
          model,7
      - input: ref('int_modelled_e0')
        rows: []
      - input: ref('int_official_e0')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,e0
          report,Goa,total,total,all,all,2011,2015,70
          report,Goa,total,total,all,all,2012,2016,70.3
          report,Goa,total,total,all,all,2013,2017,70.5
      - input: ref('int_srs_tables')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,table_id,role,official_e0
          copy,Goa,total,total,all,all,2011,2015,1,official,70.04
          copy,Goa,total,total,all,all,2012,2016,2,official,69.5
          copy,Goa,total,total,all,all,2013,2017,3,official,70.5
      - input: ref('int_computed_life_tables')
        format: csv
        rows: |
          table_id,age,ex
          1,60,18
          2,60,17
          3,60,18
    expect:
      format: csv
      rows: |
        year,e0,e60,table_id
        2013,70,18,1
        2014,70.3,,
        2015,70.5,18.5,
