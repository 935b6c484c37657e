sources:
  - name: imports
    description: >-
      What `jeevan import` has stored under $JEEVAN_HOME, loaded afresh by each build. All but
      `files` have only the sources of its batch. They have no freshness, since nothing loads them
      on a schedule, and a file imported today may hold the deaths of 2011. A figure's age is its
      `period`.
    database: "{{ 'work' if target.type == 'duckdb' else '' }}"
    schema: main
    config:
      meta: {plugin: dbt_plugin, version: "0.3.0"}
    tables:
      - name: mortality
        description: Rates, counts and life tables. One row per table and age.
      - name: populations
        description: Populations. One row per table and age.
      - name: districts
        description: Infant and under-five mortality. One row per district, sex, residence and period.
      - name: children
        description: Children born and dead. One row per table and age of mother.
      - name: causes
        description: Deaths by cause. One row per table, age group and cause.
      - name: files
        description: One row per sheet of each import, with its checksum.
      - name: surveys
        description: One row per survey round that an import has records of.

  - name: private
    description: Person-level records, read in place from $JEEVAN_HOME and never copied.
    database: "{{ 'private' if target.type == 'duckdb' else '' }}"
    schema: main
    tables:
      - name: records
        description: One row per resident, death or birth. docs/large-records.md lists the columns.
