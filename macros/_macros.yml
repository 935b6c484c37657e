macros:
  - name: life_table
    description: >-
      Public. A whole `select` that gives the life table of each population in a relation, with one
      row for each of its rows: the columns `by`, then age, width, mx, ax, qx, lx, dx, person_years,
      person_years_above, ex, ex_lower, ex_upper and the caveats. Only counts give limits. A row that
      cannot be used stops the model with its place and the cause.
    arguments:
      - name: relation
        type: any
        description: >-
          A ref, a source, or the name of a CTE. It has `age`, the start of each group, and one of:
          `mx`, per person; `deaths` with `exposure` or `population`; `qx`; or `lx`. The last age is
          the open group. `sex`, `width` and `ax` are used if it has them.
      - name: by
        type: list[string]
        description: The columns that tell one population from another. Its other columns are not read.
      - name: method
        type: string
        description: greville (the default), chiang or mortpak.

  - name: decompose
    description: >-
      Public. A whole `select` that splits the second life expectancy less the first by age, by
      Arriaga's method. It has the columns `by`, then age, width, contribution, first_ex and
      second_ex. The contributions add up to the difference.
    arguments:
      - name: first
        type: any
        description: Rates or counts, as life_table takes them.
      - name: second
        type: any
        description: The same, for the populations to compare them with.
      - name: by
        type: list[string]
        description: The columns that pair a population of the first with one of the second.
      - name: method
        type: string
        description: As for life_table.
