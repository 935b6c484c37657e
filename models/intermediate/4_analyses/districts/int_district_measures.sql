with

figures as (
    select
        'marts.district_life_expectancy' as file,
        figure_id as table_id,
        source,
        source as series_source,
        state as area,
        coalesce(district, 'the whole state') as district,
        sex,
        residence,
        year_from,
        year_to,
        year,
        0 as age,
        e0 as ex,
        e0_lower as ex_lower,
        e0_upper as ex_upper,
        {{ is_at_odds_with_its_parts() }} as is_explained
    from {{ ref('int_district_estimates') }}
    where is_default

    union all by name

    select
        'marts.best_district_estimates' as file,
        lgd_code as table_id,
        {{ bundled("'district_model'") }} as source,
        '' as series_source,
        state as area,
        district,
        sex,
        'total' as residence,
        year_from,
        year_to,
        year,
        0 as age,
        e0 as ex,
        e0_lower as ex_lower,
        e0_upper as ex_upper,
        false as is_explained
    from {{ ref('int_best_district_estimates') }}
),

to_judge as (select * from {{ in_batch('figures') }})

select * from ({{ result_measures('to_judge') }}) as measures
