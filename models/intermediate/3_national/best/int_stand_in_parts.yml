models:
  - name: int_stand_in_parts
    description: >-
      What stands in for the life table of a best estimate that has none: one table of SRS's rates,
      or else those of its two sexes. One row per figure and table, with the table's share.
