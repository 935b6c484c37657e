{%- set same = 'cause_source, source, area, dimension, subgroup, year_from, year_to, table_to' %}

with

sets as (select * from {{ ref('int_cause_sets') }}),

matched as (
    {%- for column, other, first, second in [
        ('sex', 'residence', 'female', 'male'), ('residence', 'sex', 'urban', 'rural')
    ] %}
        select
            own.*,
            '{{ first }} - {{ second }}' as comparison,
            theirs.set_id as from_set,
            theirs.table_id as from_id,
            theirs.caveat as other_caveat
        from sets as own
        inner join sets as theirs using ({{ same }}, {{ other }})
        where own.{{ column }} = '{{ first }}' and theirs.{{ column }} = '{{ second }}'
        {{ 'union all' if loop.first }}
    {%- endfor %}
),

pairs as (
    select
        *,
        set_id as to_set,
        table_id as to_id,
        row_number() over (order by set_id, comparison) as pair_id
    from matched
),

doubts as (
    select
        set_id,
        max(ill_defined) as ill_defined,
        bool_or(is_spread) as is_spread
    from {{ ref('int_cause_shares') }}
    group by set_id
),

parts as (
    {{ decomposed_by_cause('pairs', ref('int_causes_on_tables'), ref('int_period_tables')) }}
),

finished as (
    select
        pairs.cause_source,
        {{ table_key('pairs') }},
        pairs.table_from,
        pairs.table_to,
        pairs.comparison,
        parts.age,
        parts.width,
        parts.cause,
        parts.part_of,
        parts.contribution,
        parts.e0_difference as e0_gap,
        concat_ws(
            chr(10),
            pairs.caveat,
            pairs.other_caveat,
            {{ ill_defined_caveat('doubts') }},
            {{ caveat('cause_is_inside', 'parts.part_of') }}
        ) as caveat
    from parts
    inner join pairs using (pair_id)
    inner join doubts using (set_id)
)

{{ worded('finished', cause_set_key() ~ ', comparison, age, cause') }}
