models:
  - name: int_official_sources
    description: >-
      The sources that hold the official figures which the papers used. One row per source.
