macros:
  - name: life_table_from
    description: >-
      Public, for rows that are already checked; life_table also checks them. Returns a query with one row per input row: table_id, age, and the columns
      that life_table_results names. The input must be free of faults. If a table cannot be
      closed, its open group's mx and all its ex are null.
    arguments:
      - name: rows
        type: string
        description: >-
          A CTE or table with table_id, method_name, sex, age, and the columns that
          life_table_measures names, null where unknown.
      - name: has_rates
        type: boolean
        description: >-
          Whether every closed group is known to have mx, or deaths and exposure. The query then
          leaves out the recursion that finds rates from qx, which Spark cannot run.
      - name: has_open_rates
        type: boolean
        description: >-
          Whether every open group is known to have a rate above zero, and no method is mortpak.
          The query then leaves out the extrapolation.
      - name: has_counts
        type: boolean
        description: False leaves out the variance and its sort, and the limits are null.
      - name: coded
        type: boolean
        description: True leaves `caveat` as a code, for `worded` to put in words later.

  - name: with_life_table_faults
    description: >-
      Adds `fault` to each row: why the life table cannot use it, or null. Also adds `rate`, from
      mx or from counts, and `step`, the years to the next group.
    arguments:
      - name: rows
        type: string
        description: As for life_table_from, with width, which is null where it is not stated.

  - name: with_ax_rule
    description: >-
      States each method's ax as a line in the group's own rate, ax_base - ax_fall * mx, valid up
      to mx_ceiling. In that form the step from mx to qx can be solved in either direction.
    arguments:
      - name: rows
        type: string
        description: Closed groups only, with mx and the columns that closed_group_columns names.
      - name: keep
        type: optional[string]
        description: One more column to pass through.

  - name: with_implied_rates
    description: As with_ax_rule, but finds the mx of each row that has only a probability.
    arguments:
      - name: rows
        type: string
        description: As for with_ax_rule.
      - name: passes
        type: integer
        description: How many times to refine the estimate.

  - name: extrapolated_open_rates
    description: >-
      MORTPAK's closure. Returns table_id and the open group's mx, with no row where the curve
      does not fit.
    arguments:
      - name: open_groups
        type: string
        description: The table_id and open age of each table to close.
      - name: closed_groups
        type: string
        description: Their closed groups, with table_id, age, width and ln_px.

  - name: users_rows
    description: >-
      Shapes any table for with_life_table_faults: pads missing columns, casts, and decides which
      rows form one table.
    arguments:
      - name: relation
        type: string
        description: The user's rows, numbered in `_row`.

  - name: forecast_life_tables
    description: The life table of each forecast, with the limits of mx and ex.
    arguments:
      - name: rows
        type: string
        description: The rows of the model forecast_rates, with sex and method_name.
