{{ config(parameters=['rates', "method := 'greville'"]) }}

{%- set methods = life_table_methods() %}
{%- set replaced = life_table_results().split() + caveat_columns().split() + ['age'] %}

with

their_rows as materialized (
    select
        *,
        row_number() over () as _row
    from query_table(rates)
),

readied as ({{ users_rows('their_rows') }}),

inspected as ({{ with_life_table_faults('readied') }}),

accepted as materialized (
    select
        *,
        method as method_name
    from inspected
    where
        case
            when coalesce(method, '') not in {{ methods }}
                then error('life_table: the methods are {{ methods | join(", ") }}')
            when fault is not null then {{ refuse_row('fault') }}
            else true
        end
),

computed as ({{ life_table_from('accepted', coded=true) }}),

open_groups as (
    select * from computed
    where width is null
),

-- One table that cannot be closed stops the query, whichever of its rows are asked for.
unclosed as (
    select count(*) as tables_refused
    from open_groups
    inner join accepted using (table_id, age)
    where if(open_groups.mx is null, {{ refuse_row(unclosed_table_fault()) }}, false)
),

their_order as (
    select
        table_id,
        min(_row) as first_row
    from accepted
    group by table_id
),

their_labels as (
    select columns(lambda name: lower(name) not in {{ replaced }})
    from their_rows
),

finished as (
    select
        their_labels.* exclude (_row),  -- noqa: RF02
        computed.* exclude (table_id, ex_se),  -- noqa: RF02
        their_order.first_row as _row
    from computed
    inner join accepted on computed.table_id = accepted.table_id and computed.age = accepted.age
    inner join their_labels on accepted._row = their_labels._row
    inner join their_order on computed.table_id = their_order.table_id
    cross join unclosed
    where unclosed.tables_refused = 0
)

{{ worded('finished', '_row, age', without='_row', inline=true) }}
