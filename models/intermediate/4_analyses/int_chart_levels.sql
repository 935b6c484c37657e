with

official as (
    select source from {{ ref('int_sources') }}
    where role = 'official'
),

figures as (
    select
        periods.*,
        {{ period_label('periods.year_from', 'periods.year_to') }} as period,
        coalesce(best.basis, case
            when periods.source in {{ bundled_with_role('study') }} then 'study'
            when coalesce(periods.role = 'official', official.source is not null) then 'official'
            else 'computed'
        end) as basis,
        coalesce(best.source, periods.source) as credit,
        best.e60,
        -- The best estimates say these already.
        if(periods.is_best, null, concat_ws(
            chr(10),
            spikes.caveat,
            {{ caveat('other_territory', "nullif(periods.major_territory, '')") }},
            {{ caveat(
                'shock_in_period', shock_years_in('periods.year_from', 'periods.year_to')
            ) }}
        )) as more_caveat
    from {{ ref('int_periods') }} as periods
    left join official on periods.source = official.source
    left join {{ ref('int_best_estimates') }} as best
        on
            periods.is_best and periods.area = best.area and periods.sex = best.sex
            and periods.residence = best.residence and periods.year = best.year
    left join {{ ref('int_spikes') }} as spikes
        on
            periods.source = spikes.source
            {%- for column in row_key_within_source().split(', ')[:-1] %}
                and periods.{{ column }} = spikes.{{ column }}
            {%- endfor %}
),

finished as (
    select * exclude (more_caveat) replace (concat_ws(chr(10), caveat, more_caveat) as caveat)
    from figures
)

{{ worded('finished', table_key()) }}
