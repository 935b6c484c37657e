# Every figure here is made up.
unit_tests:
  - name: an_imports_role_gives_its_priority_and_closure
    model: int_sources
    given:
      - input: ref('stg_lookups__citations')
        rows: []
      - input: ref('stg_imports__files')
        format: csv
        rows: |
          source
          mixed
          list
      - input: ref('stg_imports__surveys')
        rows: []
      - input: ref('stg_imports__mortality')
        format: csv
        rows: |
          source,role,evidence,position
          mixed,official_rates,title,0
          mixed,own,layout,1
          mixed,own,layout,1
      - input: ref('import_roles')
        format: csv
        rows: |
          role,priority,open_group
          official_rates,6,extrapolated
          own,,given
    expect:
      format: csv
      rows: |
        source,role,priority,open_group,evidence,tables_demoted
        mixed,official_rates,6,extrapolated,title,0
        mixed,own,,given,,1
        list,own,,given,,
