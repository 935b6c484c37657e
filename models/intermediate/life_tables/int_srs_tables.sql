with

inputs as (
    select tables.* from {{ ref('int_life_table_inputs') }} as tables
    semi join {{ ref('areas') }} using (area)
    where tables.age = 0 and tables.dimension = 'all'
),

files as (select * from {{ ref('stg_imports__files') }}),

given as (
    select
        inputs.*,
        files.layout,
        bool_or(inputs.sex != 'total' and inputs.residence != 'total')
            over (partition by source, file, inputs.area) as has_sex_by_residence
    from inputs
    left join files using (source, file)
    where not inputs.is_smoothed
    -- Two files of one import can share a name. A table is then trusted only if both would be.
    qualify count(distinct files.layout) over (partition by source, file) <= 1
),

recognised as (
    select distinct
        {{ table_key() }},
        layout is null as is_bundled,
        if(layout = 'rates as SRS prints them', null, ex) as official_e0
    from given
    where
        case layout
            -- HLD also has the census actuaries' tables, and other authors' for single years.
            when 'HLD life tables' then year_from >= 1970 and year_to - year_from in (4, 5)
            when 'SRS life-table sheet' then true
            -- Anyone's rates may have ages down and years across. SRS's have sex by residence.
            when 'rates as SRS prints them' then has_sex_by_residence
            else is_published or source = 'srs'
        end
),

smoothed as (
    select
        {{ table_key('inputs') }},
        bool_and(annual.is_bundled) as is_bundled,
        null as official_e0
    from inputs
    inner join recognised as annual using ({{ population_key() }})
    where
        inputs.is_smoothed and annual.year_from = annual.year_to
        and annual.year_from between inputs.year_from and inputs.year_to
    group by {{ table_key('inputs') }}
    having count(*) = inputs.year_to - inputs.year_from + 1
)

select * from recognised
union all by name
select * from smoothed
