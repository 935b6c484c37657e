# Every figure here is made up.
unit_tests:
  - name: an_imported_official_table_follows_the_official_reports
    model: int_period_boundaries
    given:
      - input: ref('boundary_changes')
        format: csv
        rows: |
          area,source,last_year,part_share,note
          Goa,,2000,0.2,Until 2000.
          Goa,reports,2009,0.2,Until 2009.
      - input: ref('int_sources')
        format: csv
        rows: |
          source,usual_name,role,priority,is_bundled
          reports,reports,official,1,true
      - input: ref('int_indicators')
        rows: []
      - input: ref('int_life_table_inputs')
        format: csv
        rows: |
          source,role,area,year_from,year_to
          theirs,official,Goa,2005,2009
          mine,own,Goa,2005,2009
          mine,own,Goa,1995,1999
    expect:
      format: csv
      rows: |
        source,year_from,boundary_note
        theirs,2005,Until 2009.
        mine,1995,Until 2000.
