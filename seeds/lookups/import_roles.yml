seeds:
  - name: import_roles
    description: >-
      What follows from the role that an import was stored with. One row per role. The columns are
      as in citations.
    config:
      column_types:
        role: varchar
        priority: integer
        open_group: varchar
