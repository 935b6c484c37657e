seeds:
  - name: who_standard
    description: >-
      The WHO world standard population for 2000-2025 (Ahmad and others 2001). One row per five
      years of age, to 100+. As printed, it adds up to 100.035.
    config:
      column_types:
        age: integer
        pct: double
