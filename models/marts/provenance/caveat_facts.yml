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
