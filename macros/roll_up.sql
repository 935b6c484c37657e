{#- Sums deaths and exposure over the parts of a whole, wherever every part is present.

    rows:    the tables so far, with counts
    over:    sex, residence or subgroup
    wholes:  a query with source, dimension and parts: how many make a whole there -#}
{% macro rolled_up(rows, over, wholes) %}

{%- set whole = ['source', 'area', 'sex', 'residence', 'dimension', 'subgroup', 'year_from', 'year_to']
    | reject('equalto', over) | join(', ') %}

with

parts as (
    select
        {{ rows }}.*,
        wholes.parts,
        count(*) over (partition by {{ whole }}, age) as parts_starting_here
    from {{ rows }}
    inner join ({{ wholes }}) as wholes using (source, dimension)
    where {{ over }} not in ('total', 'all')
),

-- Where the parts' age groups differ, the sum keeps only the boundaries that all share.
aligned as (
    select
        *,
        max(case when parts_starting_here = parts then age end) over (
            partition by {{ whole }}, {{ over }} order by age
        ) as shared_age
    from parts
),

summed as (
    select
        {{ whole }},
        shared_age as age,
        sum(deaths order by {{ over }}, age) as deaths,
        sum(exposure order by {{ over }}, age) as exposure,
        {{ summed_variance(over ~ ', age') }} as deaths_variance,
        max(basis) as basis,
        min(population_year) as population_year,
        string_agg(distinct caveat, chr(10) order by caveat) as caveat,
        concat_ws(
            ' ',
            'Sum of ' || string_agg(distinct {{ over }}, ', ' order by {{ over }}) || '.',
            max(aggregation)
        ) as aggregation
    from aligned
    where shared_age is not null
    group by {{ whole }}, shared_age
),

keyed as (
    select
        * {{ "replace ('all' as dimension)" if over == 'subgroup' }},
        '{{ 'all' if over == 'subgroup' else 'total' }}' as {{ over }},
        dimension as summed_dimension,
        lead(age) over (partition by {{ whole }} order by age) - age as width,
        sum(exposure) over (partition by {{ whole }}) as total_exposure
    from summed
)

select * exclude (summed_dimension, total_exposure)
from keyed
-- A total that the source gives wins over ours.
anti join {{ rows }} using ({{ table_key() }})
anti join given_tables using ({{ table_key() }})
-- Two dimensions can each add up to everyone. The one that misses fewest people wins.
qualify dense_rank() over (
    partition by {{ table_key() }} order by total_exposure desc, summed_dimension
) = 1

{% endmacro %}


{#-
    Sums over subgroups, then residence, then sex, where a source has every part and no total.

    checked:    the tables that passed the gate
    mortality:  those, and the ones that did not
-#}
{% macro implied_totals(checked, mortality) %}

with

given_tables as (select * from {{ checked }}),

counts as (
    select
        {{ table_key() }},
        age,
        width,
        deaths,
        exposure,
        deaths_variance,
        basis,
        population_year,
        caveat,
        cast(null as varchar) as aggregation
    from given_tables
    -- Records bring their own totals.
    where basis is distinct from 'records'
    qualify bool_and(deaths + exposure is not null) over (partition by {{ table_key() }})
),

-- Suspect tables count here, so that a whole is never made up without one of its groups.
subgroups as (
    select
        source,
        dimension,
        count(distinct subgroup) as parts
    from {{ mortality }}
    group by source, dimension
),

pairs as (
    select distinct
        source,
        unnest([dimension, 'all']) as dimension,
        2 as parts
    from subgroups
),

over_subgroups as (
    {{ rolled_up('counts', 'subgroup', 'from subgroups where parts > 1') }}
),

with_everyone as (
    select * from counts
    union all by name
    select * from over_subgroups
),

over_residence as ({{ rolled_up('with_everyone', 'residence', 'from pairs') }}),

with_both_residences as (
    select * from with_everyone
    union all by name
    select * from over_residence
),

over_sex as ({{ rolled_up('with_both_residences', 'sex', 'from pairs') }})

select * from over_subgroups
union all by name
select * from over_residence
union all by name
select * from over_sex

{% endmacro %}


{#- Every table that is thick enough to use, and the regions' rates. -#}
{% macro unsmoothed_tables(observed, regional) %}

select * exclude (too_thin) from {{ observed }}
where too_thin is null

union all by name

select *, mx as rate, false as is_published from {{ regional }}

{% endmacro %}
