models:
  - name: int_record_life_tables
    description: >-
      The life table of each population in the records that is not too thin, with limits from its
      effective deaths. One row per table and age. The jackknife starts from it.
