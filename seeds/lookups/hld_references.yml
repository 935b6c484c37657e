seeds:
  - name: hld_references
    description: >-
      The whole part of each Ref-ID under which HLD files SRS's life tables. Its other tables for
      India are the census actuaries' and other authors'. Model-labelled, by their periods and their
      agreement with the official e0.
    config:
      column_types:
        reference: integer
