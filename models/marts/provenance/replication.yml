models:
  - name: replication
    description: >-
      The papers' printed figures beside ours. One row per paper and item. The build fails on a
      difference that has no note.
    config:
      tags: [branch_national]
      meta:
        key: [paper, item]
    data_tests: [has_unique_key]
    columns:
      - name: paper
        data_type: varchar
        description: The paper, as named in `marts.sources`.
        constraints: [{type: not_null}]
      - name: item
        data_type: varchar
        description: Which figure, and where the paper prints it.
        constraints: [{type: not_null}]
      - name: printed
        data_type: double
        description: The value that the paper prints.
        constraints: [{type: not_null}]
      - name: computed
        data_type: double
        description: The value that this build computes.
      - name: tolerance
        data_type: double
        description: The largest difference that counts as agreement, in the same unit.
        constraints: [{type: not_null}]
      - name: status
        data_type: varchar
        description: >-
          `reproduced`; `erratum` where the paper is wrong; `differs` where the two disagree for
          another reason.
        constraints: [{type: not_null}]
        data_tests:
          - accepted_values:
              arguments: {values: [reproduced, erratum, differs]}
      - name: note
        data_type: varchar
        description: Why the two differ.
      - name: needs_import
        data_type: boolean
        description: True for a row that is there only because HLD is imported.
      - name: is_independent
        data_type: boolean
        description: >-
          False where the figure could not test our methods, since it comes back from itself or from
          its complement.
        constraints: [{type: not_null}]
      - name: claim
        data_type: varchar
        description: >-
          What the row is evidence of. Rows that show one error share it. For the rest it is the
          paper's table.
        constraints: [{type: not_null}]
