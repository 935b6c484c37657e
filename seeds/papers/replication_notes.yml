seeds:
  - name: replication_notes
    description: Why computed figures differ from printed ones. One row per explanation.
    config:
      column_types:
        paper: varchar
        item: varchar
        claim: varchar
        status: varchar
        least_difference: double
        most_difference: double
        note: varchar
    columns:
      - name: item
        description: The items of marts.replication that it explains, as a LIKE pattern.
      - name: claim
        description: The one thing that is wrong or differs, however many figures show it.
      - name: status
        description: "`erratum` or `differs`."
      - name: least_difference
        description: With most_difference, the range of computed less printed that it explains.
