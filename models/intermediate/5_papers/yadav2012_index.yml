models:
  - name: yadav2012_index
    description: >-
      The paper's kt, carried forward by a random walk with drift. One row per sex and year.
