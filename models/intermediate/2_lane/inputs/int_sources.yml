models:
  - name: int_sources
    description: >-
      What each source is. One row per source and role: a bundled source has one, and an import one
      for each kind of table that it holds. Every model that must know what is official, which
      source wins or how a table is closed asks here.
    config:
      materialized: by_source
