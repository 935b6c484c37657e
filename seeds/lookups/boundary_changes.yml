seeds:
  - name: boundary_changes
    description: Spans of years in which an area's territory was not today's. One row per span.
    config:
      column_types:
        area: varchar
        source: varchar
        first_year: integer
        last_year: integer
        part: varchar
        part_share: double
        note: varchar
        is_by_period: boolean
    columns:
      - name: area
        description: "{{ doc('area') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('areas'), field: area}
      - name: source
        description: >-
          The bundled source that it applies to, in place of the area's rows that name none. Every
          official life table, imported or not, follows `srs_published`. The population projections
          are in today's territories throughout.
      - name: first_year
        description: First year of the span. Empty for as far back as the data go.
      - name: last_year
        description: Last year of the span.
      - name: part
        description: The area that was split off after Census 2011, if any.
      - name: part_share
        description: The share of the undivided population in Census 2011 that came or went.
      - name: is_by_period
        description: >-
          True where a period that starts in the span has the old territory in all of its years.
