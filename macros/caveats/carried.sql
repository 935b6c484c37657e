{#- What a trend or a forecast takes from the tables that it rests on: the years of those that have
    warnings, and the last caveat of each kind. `tables` has the key, year and a coded caveat.

    Shocks, territories, spikes, regions and the infant rate are left out, since an analysis has
    words of its own for what they do to a series. So is the register, which doubts only a level. -#}
{% macro carried_caveats(tables, key, with_notes=false) %}

with

lines as (
    select {{ key }}, year, line, place, known.code, known.severity = 'warning' as is_warning
    from {{ tables }} as doubted,
        unnest(string_split(doubted.caveat, chr(10))) with ordinality as each_line (line, place)
    inner join {{ caveat_table() }} as known on split_part(line, chr(9), 1) = known.code
    where
        known.code not in (
            'shock_in_period', 'other_territory', 'spike', 'part_of_region', 'infant_rate',
            'infant_rate_far', 'register_gives_less'
        )
        {{ "and known.severity = 'warning'" if not with_notes }}
),

kinds as (
    select
        *,
        row_number() over (partition by {{ key }}, code order by year desc, place) = 1 as is_last
    from lines
),

gathered as (
    select
        {{ key }},
        list_sort(list(distinct year::double) filter (where is_warning)) as years,
        string_agg(line, chr(10) order by year desc, place) filter (where is_last) as lasts
    from kinds
    group by {{ key }}
)

select
    {{ key }},
    concat_ws(
        chr(10),
        {{ caveat('rests_on_doubted', "case
            when len(years) > 4 then printf('%d dates from %g to %g', len(years), years[1], years[-1])
            else array_to_string([printf('%g', each_year) for each_year in years], ', ')
        end") }},
        lasts
    ) as caveat
from gathered

{% endmacro %}


{#- What a district takes from the coded caveat of a modelled state. The notes are of the model. -#}
{% macro inherited(coded) -%}
    concat_ws(
        chr(10),
        {{ caveat('state_modelled') }},
        {{ caveats_where(coded, "known.severity = 'warning' and known.code != 'modelled'") }}
    )
{%- endmacro %}


{#- A best estimate's caveat, for a row that also has figures by age. -#}
{% macro with_noise_by_age(best) -%}
    concat_ws(chr(10), {{ best }}.caveat, {{ caveat_if(
        best ~ ".basis = 'modelled' and " ~ best ~ '.sex != ' ~ best ~ '.residence', 'parts_by_age_noisy'
    ) }})
{%- endmacro %}
