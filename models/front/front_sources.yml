models:
  - name: front_sources
    description: What each source is, and whom to credit. One row per source.
    config:
      alias: sources
      meta:
        key: [source]
    columns:
      - name: source
        data_type: varchar
        description: The name that the other marts use.
        constraints: [{type: not_null}]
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
      - name: role
        data_type: varchar
        description: "{{ doc('role') }}"
        constraints: [{type: not_null}]
      - name: priority
        data_type: integer
        description: "{{ doc('priority') }}"
      - name: open_group
        data_type: varchar
        description: "{{ doc('open_group') }}"
        constraints: [{type: not_null}]
      - name: evidence
        data_type: varchar
        description: >-
          Why an import has an official role, joined by commas: the `flag` --official, HLD's
          `reference`, a `title` that names SRS, or `agreement` with the bundled official figures.
