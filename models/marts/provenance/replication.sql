with

notes as (select * from {{ ref('replication_notes') }}),

comparisons as (
    {%- for paper in ['chaurasia2022', 'dubey2015', 'kumari2020', 'sarma2014', 'yadav2012'] %}
        select
            '{{ paper }}' as paper,
            *
        from {{ ref('int_replication_' ~ paper) }}
        {{ 'union all by name' if not loop.last }}
    {%- endfor %}
),

judged as (
    select
        comparisons.*,
        notes.status as noted_status,
        notes.claim as noted_claim,
        coalesce(notes.note, comparisons.remark) as note,
        round(abs(comparisons.computed - comparisons.printed), 9)
        <= comparisons.tolerance as is_reproduced
    from comparisons
    -- A note explains a difference of one size. It does not excuse whatever a build may compute.
    left join notes
        on
            comparisons.paper = notes.paper
            and comparisons.item like notes.item
            and round(comparisons.computed - comparisons.printed, 9)
            between notes.least_difference and notes.most_difference
)

select
    paper,
    item,
    printed,
    computed,
    cast(tolerance as double) as tolerance,
    if(is_reproduced, 'reproduced', coalesce(noted_status, 'differs')) as status,
    case
        when is_reproduced then null
        when note is not null then note
        -- What a user imports must not be able to fail the build.
        when needs_import then 'The imported HLD tables give another figure than the paper''s data.'
    end as note,
    coalesce(needs_import, false) as needs_import,
    coalesce(is_independent, true) as is_independent,
    coalesce(if(is_reproduced, null, noted_claim), split_part(item, ',', 1)) as claim
from judged
order by paper, item
