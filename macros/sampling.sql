{#- `rows`, with the person-years and the births of SRS's sample in each one's period, as
    sample_people and sample_births. docs/sampling-error.md -#}
{% macro with_samples(rows, samples) %}
select
    given.*,
    case when given.sex = 'total' then 1 else 0.5 end * sums.people as sample_people,
    case when given.sex = 'total' then 1 else {{ share_of_births('given.sex') }} end * sums.births as sample_births
from {{ rows }} as given
left join (
    select
        area, residence, year_from, year_to,
        sum(people order by year) as people,
        sum(births order by year) as births
    from (select distinct area, residence, year_from, year_to from {{ rows }})
    inner join {{ samples }} using (area, residence)
    where year between year_from and year_to
    group by all
) as sums using (area, residence, year_from, year_to)
{% endmacro %}


{#- The standard error of a child's chance of dying. A sample with no death is given half of one. -#}
{% macro child_se(q, births='sample_births') -%}
    sqrt(greatest({{ q }} * {{ births }}, 0.5) * (1 - {{ q }})) / {{ births }}
{%- endmacro %}


{#- Its 95% limits, as the columns NAME_lower and NAME_upper. They are symmetric in the square root,
    whose variance hardly depends on q, so they hold for a few deaths and are never negative. -#}
{% macro child_limits(q, name) -%}
    {%- for side, sign in [('lower', '-'), ('upper', '+')] %}
    case when {{ q }} * sample_births is not null then greatest(
        sqrt({{ q }}) {{ sign }} {{ z95() }} / 2 * sqrt((1 - {{ q }}) / sample_births), 0
    ) ** 2 end as {{ name }}_{{ side }}{{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#- An aggregate: the variance of a weighted sum of rates, whose errors are partly shared. -#}
{% macro variance_of_sum(weight, own_se, level_se, order_by=none) -%}
    {%- set order = ' order by ' ~ order_by if order_by else '' -%}
    (sum(({{ weight }} * {{ own_se }}) ** 2{{ order }}) + sum({{ weight }} * {{ level_se }}{{ order }}) ** 2)
{%- endmacro %}


{#- The rows of `estimates`, with what error_of_difference needs to know of each. -#}
{% macro with_shared_errors(estimates, places, measures, samples) %}
select
    given.*,
    coalesce(places.state, given.place) as area,
    -- A district's figure is its state's, moved, and so has all of its state's error.
    max(given.se) filter (where given.kind != 'district')
        over (partition by coalesce(places.state, given.place), given.sex, given.residence, given.measure, given.period) as area_se,
    max(given.se) filter (where given.sex = given.residence)
        over (partition by given.place, given.measure, given.period) as whole_se,
    case when given.basis = 'official' then measures.rounded_to else 0 end as rounded_to,
    samples.with_total,
    samples.with_india
from {{ estimates }} as given
inner join {{ places }} as places on given.place = places.place
inner join {{ measures }} as measures on given.measure = measures.measure
left join {{ samples }} as samples
    on coalesce(places.state, given.place) = samples.area and given.residence = samples.residence
    and given.year_to = samples.year
{% endmacro %}


{#- The standard error of a.value - b.value, for two such rows of one measure. -#}
{% macro error_of_difference(a, b) -%}
    {%- set is_modelled_together -%}
        {{ a }}.basis = 'modelled' and ({{ a }}.place, {{ a }}.period, {{ a }}.basis) = ({{ b }}.place, {{ b }}.period, {{ b }}.basis)
    {%- endset -%}
    {%- set overlap_of_people -%}
        {%- for column, with_total in [('sex', 'sqrt(0.5)'), ('residence', 'least(' ~ a ~ '.with_total, ' ~ b ~ '.with_total)')] %}
        case
            when {{ a }}.{{ column }} = {{ b }}.{{ column }} then 1
            when 'total' in ({{ a }}.{{ column }}, {{ b }}.{{ column }}) then {{ with_total }}
            else 0
        end {{ '*' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- set covariance -%}
        case
            when ({{ a }}.place, {{ a }}.period, {{ a }}.sex, {{ a }}.residence) = ({{ b }}.place, {{ b }}.period, {{ b }}.sex, {{ b }}.residence)
                then {{ a }}.se ** 2
            -- A model gives the whole, and then one gap, which moves its two halves apart.
            when {{ is_modelled_together }}
                then {{ a }}.whole_se ** 2 - case when {{ overlap_of_people }} > 0 then 0 else sqrt(abs(
                    ({{ a }}.se ** 2 - {{ a }}.whole_se ** 2) * ({{ b }}.se ** 2 - {{ b }}.whole_se ** 2)
                )) end
            else
                {{ a }}.area_se * {{ b }}.area_se * {{ overlap_of_people }}
                * case
                    when {{ a }}.area = {{ b }}.area then 1
                    when 'India' in ({{ a }}.area, {{ b }}.area) then coalesce({{ a }}.with_india, {{ b }}.with_india)
                    else 0
                end
                * greatest(least({{ a }}.year_to, {{ b }}.year_to) - greatest({{ a }}.year_from, {{ b }}.year_from) + 1, 0)
                / sqrt(({{ a }}.year_to - {{ a }}.year_from + 1) * ({{ b }}.year_to - {{ b }}.year_from + 1))
        end
    {%- endset -%}
    sqrt(
        abs({{ a }}.se ** 2 + {{ b }}.se ** 2 - 2 * {{ covariance }})
        + ({{ a }}.rounded_to ** 2 + {{ b }}.rounded_to ** 2) / 12
    )
{%- endmacro %}


{% macro is_clearly_above(a, b) -%}
    ({{ a }}.value - {{ b }}.value > {{ z95() }} * {{ error_of_difference(a, b) }})
{%- endmacro %}


{#- The chance that a standard normal is above z, within 1e-7 (Abramowitz and Stegun 26.2.17).
    DuckDB has no erf. -#}
{% macro normal_tail(z) -%}
    {%- set t = '(1 / (1 + 0.2316419 * abs(' ~ z ~ ')))' -%}
    abs(case when {{ z }} < 0 then 1 else 0 end - exp(-{{ z }} * {{ z }} / 2) / sqrt(2 * pi()) * (
        {%- for term in [0.319381530, -0.356563782, 1.781477937, -1.821255978, 1.330274429] %}
        + ({{ term }}) * {{ t }} ** {{ loop.index }}
        {%- endfor %}
    ))
{%- endmacro %}
