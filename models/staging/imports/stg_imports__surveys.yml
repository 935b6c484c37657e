models:
  - name: stg_imports__surveys
    description: >-
      The imported survey rounds. One row per source and survey. whole names all its areas together,
      and is null where there is one area.
