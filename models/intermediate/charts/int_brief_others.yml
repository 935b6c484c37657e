models:
  - name: int_brief_others
    description: >-
      The briefs' paragraphs on the pandemic, the outlook, the register, the targets and the
      districts.
