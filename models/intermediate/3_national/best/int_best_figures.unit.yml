# Every figure here is made up.
unit_tests:
  - name: the_sexes_are_combined_only_where_no_total_is_published
    model: int_best_figures
    given:
      - input: ref('int_estimate_measures')
        rows: []
      - input: ref('int_infant_gaps')
        rows: []
      - input: ref('estimates_gate')
        rows: []
      - input: ref('int_chosen_estimates')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,year,figure_id,basis,e0,priority
          a,Goa,male,total,all,all,2011,2015,2013,1,official,40,4
          a,Goa,female,total,all,all,2011,2015,2013,2,official,80,4
          a,Goa,male,total,all,all,2012,2016,2014,3,official,40,4
          a,Goa,female,total,all,all,2012,2016,2014,4,official,80,4
          a,Goa,total,total,all,all,2012,2016,2014,5,official,60,4
    expect:
      format: csv
      rows: |
        year,sex,e0,basis
        2013,male,40,official
        2013,female,80,official
        2013,total,59,computed
        2014,male,40,official
        2014,female,80,official
        2014,total,60,official

  - name: a_withheld_figure_goes_and_is_not_combined
    model: int_best_figures
    given:
      - input: ref('int_estimate_measures')
        rows: []
      - input: ref('int_infant_gaps')
        rows: []
      - input: ref('estimates_gate')
        format: csv
        rows: |
          file,severity,table_id
          marts.best_estimates,withheld,1
          marts.best_estimates,warning,2
      - input: ref('int_chosen_estimates')
        format: csv
        rows: |
          source,area,sex,residence,dimension,subgroup,year_from,year_to,year,figure_id,basis,e0,priority
          a,Goa,male,total,all,all,2011,2015,2013,1,official,40,4
          a,Goa,female,total,all,all,2011,2015,2013,2,official,80,4
    expect:
      format: csv
      rows: |
        sex,e0
        female,80
