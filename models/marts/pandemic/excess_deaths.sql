with

departures as (
    select
        *,
        figure_id in {{ withheld_from('excess_deaths') }} as is_withheld
    from {{ ref('int_departures') }}
    where measure = 'deaths' and not is_trial
),

shown as (
    select
        * replace (
            {%- for column in ['baseline', 'baseline_low', 'baseline_high', 'is_within_noise'] %}
                if(is_withheld, null, {{ column }}) as {{ column }},
            {%- endfor %}
            if(is_withheld, {{ caveat('withheld') }}, reason) as reason
        )
    from departures
),

registration as (select * from {{ ref('death_registration') }}),

finished as (
    select
        shown.source,
        shown.area,
        shown.year,
        shown.deaths,
        shown.baseline as expected_deaths,
        shown.deaths - shown.baseline as excess,
        shown.deaths - shown.baseline_high as excess_lower,
        shown.deaths - shown.baseline_low as excess_upper,
        shown.deaths / shown.baseline - 1 as excess_share,
        case
            when shown.is_within_noise then 'within the noise'
            when shown.deaths > shown.baseline then 'excess'
            when shown.deaths < shown.baseline then 'deficit'
        end as reading,
        if(shown.reason is null, shown.baseline_to, null) as baseline_to,
        coalesce(shown.reason, concat_ws(
            chr(10),
            shown.disagreement,
            {{ caveat_if("reading = 'within the noise'", 'within_noise') }},
            if(
                shown.is_registered,
                {{ caveat('registered_only') }},
                {{ caveat('srs_misses_deaths') }}
            ),
            case
                when shown.is_registered and earlier.completeness < 0.9
                    then {{ caveat(
                        'few_registered', figure('100 * earlier.completeness', 0), 'earlier.year'
                    ) }}
                when shown.is_registered and earlier.completeness > 1.5
                    then {{ caveat('patients_from_elsewhere') }}
                when not shown.is_registered and earlier.completeness between 1.1 and 1.5
                    then {{ caveat(
                        'registers_had_more', figure('100 * (earlier.completeness - 1)', 0),
                        'earlier.year'
                    ) }}
            end,
            {{ caveat_if(
                'earlier.boundary_note is distinct from during.boundary_note',
                'baseline_territory', 'earlier.boundary_note'
            ) }}
        )) as caveat,
        {{ date_of('shown.year') }} as date
    from shown
    left join registration as earlier on shown.area = earlier.area and shown.origin = earlier.year
    left join registration as during on shown.area = during.area and shown.year = during.year
)

{{ worded('finished', 'source, area, year') }}
