models:
  - name: sources
    description: Whom to credit. One row per source.
    config:
      meta:
        key: [source]
    columns:
      - name: source
        data_type: varchar
        description: The name that the other marts use.
        constraints: [{type: not_null}]
        data_tests: [unique]
      - name: origin
        data_type: varchar
        description: "`bundled` or `imported`."
        constraints: [{type: not_null}]
      - name: title
        data_type: varchar
        description: What the source holds.
        constraints: [{type: not_null}]
      - name: producer
        data_type: varchar
        description: Who made the figures. Null for an import.
      - name: citation
        data_type: varchar
        description: How to cite it. Null for an import.
      - name: obtained_from
        data_type: varchar
        description: >-
          Where these copies of the figures were taken from. For an import, its files and their
          checksums.
      - name: licence
        data_type: varchar
        description: The terms on which the figures are included. Null for an import.
