# Every figure here is made up.
unit_tests:
  - name: the_role_decides_and_not_the_name
    model: int_srs_tables
    given:
      - input: ref('int_life_table_inputs')
        format: csv
        rows: |
          source,role,dimension,age,ex
          srs_like,own,all,0,85
          report,official,all,0,70
          report,official,all,1,71
          rates,official_rates,all,0,69
          rates,official_rates,region,0,68
      - input: ref('int_sources')
        format: csv
        rows: |
          source,role
          srs_like,own
          report,official
          rates,official_rates
    expect:
      format: csv
      rows: |
        source,official_e0
        report,70
        rates,
