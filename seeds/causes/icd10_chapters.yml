seeds:
  - name: icd10_chapters
    description: The chapters of ICD-10, under short names. One row per chapter.
    config:
      column_types:
        chapter: varchar
        first_code: varchar
        last_code: varchar
        cause: varchar
