name: jeevan
version: "0.3.0"
profile: jeevan
require-dbt-version: ">=1.11.0"

model-paths: [models]
seed-paths: [seeds]
macro-paths: [macros]
test-paths: [tests/dbt]
# As a package, our overview would take the place of the project's own.
docs-paths: [models, "{{ 'docs/dbt' if target.profile_name == 'jeevan' else 'macros' }}"]
# Another project can ref only what is public: the front tables, the functions and the marts.
restrict-access: true

flags:
  send_anonymous_usage_stats: false
  # `dbt build --select +a_mart` then runs no test that needs a model which it has not built.
  indirect_selection: buildable

vars:
  # greville, chiang or mortpak. See docs/methods.md.
  life_table_method: greville
  # The rate at 85+ in source srs: extrapolated, as in the official tables, or reported.
  srs_open_rate: extrapolated
  # Calendar years in the moving average of annual rates. 1 turns smoothing off.
  smoothing_years: 5
  # Whether source srs has rows for the six regions, with area = 'India'.
  srs_regions: true
  # The least share of a region's people that its states with rates must hold.
  least_regional_coverage: 0.5

  # Which life tables are given single years: official, or all. See docs/single-years.md.
  complete_tables: official

  # Trends and their decomposition. See docs/trends.md.
  max_joinpoints: 4
  # permutation, bic, bic3 or wbic.
  joinpoint_selection: permutation
  # Pairs of middle years to decompose, beside each whole series and each trend segment.
  decomposition_years: [[2000, 2015]]
  # The age up to which years of life count as lost.
  years_lost_limit: 90

  # The crossover. See docs/crossover.md.
  pivot_ages: [1, 5]
  crossover_span: 4
  # How many recent years the extrapolation's slope is taken from.
  extrapolation_years: 10
  # No crossover is expected in a year before this one. null takes it from the clock.
  current_year: null

  # Forecasts. See docs/forecasts.md.
  # all, or a list like [pooled, lee-carter].
  forecast_methods: all
  forecast_to: 2040
  longest_forecast: 30
  # Left out of every fit, and measured against the years before. See docs/pandemic.md.
  shock_years: [2020, 2021]
  backtest_origins: 4
  gompertz_from_age: 60
  # For annuities. 0.07 is 7% a year.
  interest_rate: 0.07

  # Whether ill-defined deaths are shared out among the other causes. See docs/causes.md.
  spread_ill_defined: false

  # Districts: west, north, south or east. See docs/districts-from-infants.md.
  brass_family: west

  # Surveys. See docs/social-groups.md.
  # careful or paper.
  survey_rule: careful
  recall_months: 24
  birth_history_months: 60
  # person-time, or cohort, which is what the DHS reports print.
  child_mortality_rule: person-time
  # What an age at death of 24 or more months is taken as: years, or unknown.
  doubtful_months: years
  crossings: [[caste, wealth]]
  replicates: 30
  # A table that would expect fewer effective deaths is suppressed.
  least_deaths: 50
  reference_groups: {caste: Others, religion: Hindu, wealth: richest, region: South}

  # For the spark target alone. See docs/large-records.md.
  spark_records: records.parquet
  spark_whole: All areas

# The warehouse needs our plugin. A project whose profile lacks it gets the macros alone.
sources:
  jeevan:
    +enabled: &warehouse "{{ (target.type == 'spark' or 'jeevan.' in target.get('plugins') | string) | as_bool }}"

exposures:
  jeevan:
    +enabled: *warehouse

# They test our rules, which is no work for another project's build.
unit_tests:
  jeevan:
    +enabled: "{{ (target.profile_name == 'jeevan') | as_bool }}"

seeds:
  jeevan:
    +enabled: *warehouse
    +schema: seeds
    +tags: branch_reference
    # Otherwise plain dbt fails on an older database, once a seed has gained a column.
    +full_refresh: true
    +persist_docs:
      relation: "{{ (target.type == 'duckdb') | as_bool }}"
      columns: "{{ (target.type == 'duckdb') | as_bool }}"
    +file_format: parquet

data_tests:
  jeevan:
    +enabled: *warehouse
    every_record_on_spark_is_usable:
      +enabled: "{{ (target.type == 'spark') | as_bool }}"

# docs/development.md explains the layers, and the three kinds of table. A tag names a branch that
# `jeevan build` leaves out when it has nothing to do.
models:
  jeevan:
    +enabled: *warehouse
    +file_format: parquet
    +schema: intermediate
    # No view stays in the file, since an older DuckDB may not understand its SQL.
    +materialized: table
    staging:
      +schema: staging
      +group: jeevan_workings
      bundled:
        +tags: branch_reference
      imports:
        +database: work
    intermediate:
      +group: jeevan_workings
      1_reference:
        +tags: branch_reference
      2_lane:
        +database: work
        pandemic: {+tags: branch_pandemic}
        populations: {+database: "", +tags: branch_populations}
        records:
          +tags: branch_records
          +materialized: "{{ 'by_source' if target.type == 'duckdb' else 'table' }}"
          private:
            # A database in memory, gone when dbt ends: these rows could tell a person.
            +database: private
            +materialized: table
        registers: {+tags: branch_registers}
        single_years: {+tags: branch_single_years}
        surveys: {+tags: branch_surveys}
      3_national:
        +tags: branch_national
      4_analyses:
        +database: work
        anchors: {+database: ""}
        causes: {+tags: branch_causes}
        cohorts: {+tags: branch_national}
        districts: {+tags: branch_districts}
        people: {+database: "", +tags: branch_national}
      5_papers:
        +tags: branch_national
    marts:
      +schema: marts
      +group: jeevan_marts
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      # Only released programs read these. They only rearrange tested marts, so they have no tests.
      compatibility: {+tags: branch_national}
    front:
      # So that `show tables` lists these, and nothing else.
      +schema: main
      +group: jeevan_answers
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    spark:
      +enabled: "{{ (target.type == 'spark') | as_bool }}"
      +schema: results
    functions:
      # In main, so that analysts call them without a schema. They must run on DuckDB 1.4, so
      # they have no if(), which 2.0 stores as a call, and no `with ordinality`.
      +schema: main
      +group: jeevan_answers
      +access: public
      +materialized: table_function
      life_table: {+tags: branch_reference}
      decompose: {+tags: branch_reference}
      difference: {+tags: branch_national}
      what_if: {+tags: branch_national}
