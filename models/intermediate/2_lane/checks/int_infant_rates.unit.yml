# Every figure here is made up.
unit_tests:
  - name: each_extra_infant_death_costs_the_rest_of_a_life
    model: int_infant_rates
    given:
      - input: ref('int_mortality')
        format: csv
        rows: |
          table_id,source,role,is_imported,area,sex,residence,year_from,year_to,age
          1,r,official_rates,false,Goa,total,total,2019,2019,0
          2,mine,own,true,Goa,total,total,2019,2019,0
      - input: ref('int_trial_life_tables')
        format: csv
        rows: |
          table_id,age,qx,ax,ex
          1,0,0.0625,0.25,
          1,1,,,63.25
          2,0,0.5,0.25,
          2,1,,,50
      - input: ref('stg_lookups__citations')
        format: csv
        rows: |
          source,role
          b,vital_rates
          n,survey
      - input: ref('int_indicators')
        format: csv
        rows: |
          source,item,area,sex,residence,year_from,year_to,value
          b,imr,Goa,total,total,2019,2019,0.03125
          n,imr,Goa,total,total,2019,2019,0.05
    expect:
      format: csv
      rows: |
        source,year,years
        r,2019,2
