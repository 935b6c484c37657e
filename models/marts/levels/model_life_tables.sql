with

mortality as (select * from {{ ref('int_mortality') }}),

trial as (select * from {{ ref('int_trial_life_tables') }}),

finished as (
    select
        mortality.source,
        mortality.area as family,
        mortality.sex,
        cast(mortality.subgroup as double) as level,
        trial.age,
        trial.width,
        trial.mx,
        trial.ax,
        trial.qx,
        trial.lx,
        trial.dx,
        trial.person_years,
        trial.person_years_above,
        trial.ex,
        trial.caveat
    from mortality
    inner join trial on mortality.table_id = trial.table_id and mortality.age = trial.age
    where mortality.purpose = 'model' and not mortality.is_superseded and {{ gate_is_open() }}
)

{{ worded('finished', 'source, family, sex, level, age') }}
