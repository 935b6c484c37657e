seeds:
  - name: gbd_causes
    description: >-
      The Global Burden of Disease study's causes of death to its fourth level, and its two totals
      of cancers. One row per cause. The nesting is model-labelled.
    config:
      column_types:
        cause: varchar
        part_of: varchar
