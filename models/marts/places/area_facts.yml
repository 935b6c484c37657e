models:
  - name: area_facts
    description: >-
      India and its states and union territories. One row per area. Two former union territories are
      listed for their figures before 2020.
    config:
      tags: [branch_national]
      # The seed has this name in dbt.
      alias: areas
      meta:
        key: [area]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: kind
        data_type: varchar
        description: >-
          `country`, `state`, `union territory` or `former union territory`.
        constraints: [{type: not_null}]
      - name: region
        data_type: varchar
        description: One of the six regions by which NFHS reports.
      - name: iso_code
        data_type: varchar
        description: >-
          ISO 3166-2, in the edition that BI maps use, with IN-CT, IN-OR, IN-TG and IN-UT. `IN` for
          India.
        constraints: [{type: not_null}]
      - name: population
        data_type: bigint
        description: >-
          The official projection for 1 March of `population_year`, in persons, to the nearest
          thousand. Null for a former union territory.
      - name: population_year
        data_type: integer
        description: The last year of the bundled projections.
