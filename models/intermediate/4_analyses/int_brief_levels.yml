models:
  - name: int_brief_levels
    description: >-
      The briefs' paragraphs on where each area stands, how it has moved, and which ages cost it
      most.
    config:
      tags: [branch_national]
