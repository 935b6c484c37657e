models:
  - name: int_modelled_anchors
    description: The modelled tables of the small states, for their districts to start from.
    config:
      tags: [branch_national]
