seeds:
  - name: publishers
    description: Whom to cite for an import in a layout that only one publisher uses. One row per layout.
    config:
      column_types: {layout: varchar, producer: varchar, citation: varchar}
