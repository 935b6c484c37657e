with

printed as (select * from {{ ref('crs_deaths_by_age') }}),

with_india as (
    select * from printed
    union all by name
    select
        'India' as area,
        year,
        sex,
        age,
        width,
        sum(registered_deaths) as registered_deaths,
        count(*) as states
    from printed
    group by year, sex, age, width
),

spread as (
    select
        * exclude (registered_deaths),
        cast(registered_deaths as bigint) as stated_deaths,
        coalesce(sum(registered_deaths) filter (where age is null) over everyone, 0)
        / sum(registered_deaths) over everyone as share_not_stated
    from with_india
    window everyone as (partition by area, year, sex)
    qualify age is not null
),

compared as (
    select
        spread.*,
        spread.stated_deaths / (1 - spread.share_not_stated) as registered_deaths,
        (
            select sum(srs.people * srs.mx order by srs.age)
            from {{ ref('int_srs_expected_deaths') }} as srs
            where
                (srs.area, srs.year, srs.sex) = (spread.area, spread.year, spread.sex)
                and srs.age >= spread.age and srs.age < spread.age + coalesce(spread.width, 999)
        ) as expected_deaths
    from spread
)

select
    area,
    compared.sex,
    year,
    compared.age,
    compared.width,
    compared.stated_deaths,
    compared.registered_deaths,
    compared.expected_deaths,
    compared.registered_deaths / nullif(compared.expected_deaths, 0) as completeness,
    compared.share_not_stated,
    notes.code is null and compared.share_not_stated <= 0.05 and compared.states is null
        as has_usable_ages,
    nullif(concat_ws(
        chr(10),
        {{ caveat_if("notes.code = 'ages_look_wrong'", 'ages_look_wrong') }},
        {{ caveat_if("notes.code = 'late_deaths_left_out'", 'late_deaths_left_out') }},
        {{ caveat_if("notes.code = 'deaths_from_elsewhere'", 'deaths_from_elsewhere') }},
        {{ caveat_if('compared.expected_deaths is null', 'no_srs_ages') }},
        {{ caveat_if('completeness > 1', 'registered_above_at_age') }},
        case
            when compared.share_not_stated > 0.05
                then {{ caveat('many_ages_not_stated', figure('100 * compared.share_not_stated')) }}
            when compared.share_not_stated >= 0.0005
                then {{ caveat('ages_not_stated', figure('100 * compared.share_not_stated')) }}
        end,
        {{ caveat_if("compared.sex != 'total' and completeness is not null", 'sexes_of_india') }},
        {{ caveat('sum_of_states', 'compared.states') }}
    ), '') as caveat,
    {{ date_of('year') }} as date
from compared
left join {{ ref('crs_age_notes') }} as notes using (area, year)
