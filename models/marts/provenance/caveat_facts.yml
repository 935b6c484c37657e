models:
  - name: caveat_facts
    description: What the codes in every `caveat_codes` mean. One row per code.
    config:
      tags: [branch_national]
      alias: caveats
      meta:
        key: [code]
    data_tests: [has_unique_key]
    columns:
      - name: code
        data_type: varchar
        description: The name that `caveat_codes` uses. It stays the same when the words change.
        constraints: [{type: not_null}]
      - name: severity
        data_type: varchar
        description: A `warning` changes the reading of its row. A `note` is of method.
        constraints: [{type: not_null}]
      - name: text
        data_type: varchar
        description: >-
          The words. A number in braces stands for a value of the row's own, such as a year.
        constraints: [{type: not_null}]
      - name: headline
        data_type: varchar
        description: The gist, for any reader. A front table's `warning` is one or two of these.
        constraints: [{type: not_null}]
      - name: rank
        data_type: integer
        description: >-
          How much it changes the reading of a row: 1 if the figure is missing or not credible, 2 if
          it may be years out, 3 if it is not quite what its name says, 4 for less, and 5 for a note.
        constraints: [{type: not_null}]
      - name: advice
        data_type: varchar
        description: What someone at a terminal can do about it. The commands print it.
      - name: is_general
        data_type: boolean
        description: >-
          Whether it holds for a whole period or basis, as the pandemic does. It is then left out of
          `warning`, for a page to say once.
        constraints: [{type: not_null}]
      - name: concerns
        data_type: varchar
        description: "`children` or `adults`, if it leaves the figures of the others alone."
