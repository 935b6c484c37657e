models:
  - name: stg_lookups__citations
    description: >-
      The bundled sources, under the names that they have in this warehouse. One row per source.
