models:
  - name: int_published_e0
    description: >-
      The official e0 series, once the gate has passed. One row per population and period.
    config:
      tags: [branch_national]
