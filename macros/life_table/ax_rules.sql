{% macro with_ax_rule(rows, keep=none) %}

with

neighbours as (
    select
        {{ jeevan.closed_group_columns() }},{{ ' ' ~ keep ~ ',' if keep }}
        mx,
        first_value(mx) over by_age as m0,
        -- Greville's k: the slope of ln(mx) across the group. The last closed group has only
        -- the open group above it, so it takes the slope across the group before.
        case
            when lead(age) over by_age is null
                then
                    ln(nullif(mx, 0) / nullif(lag(mx, 2) over by_age, 0))
                    / (age + width / 2 - lag(age + width / 2, 2) over by_age)
            else
                ln(nullif(lead(mx) over by_age, 0) / nullif(lag(mx) over by_age, 0))
                / ((lead(age + width / 2) over by_age) - lag(age + width / 2) over by_age)
        end as slope
    from {{ rows }}
    window by_age as (partition by table_id order by age)
)

select
    {{ jeevan.closed_group_columns() }},{{ ' ' ~ keep ~ ',' if keep }}
    mx,
    case
        when given_ax is null and age >= 15 and method_name != 'chiang' then width * width / 12
        else 0
    end as ax_fall,
    case
        when given_ax is not null then given_ax
        -- Deaths at 0-4 move later in the group as the rate rises (docs/methods.md).
        when age = 0 and width = 5 then least(0.3 + 20 * mx, 1.1)
        when method_name = 'chiang' then case when age = 0 then 0.1 else width / 2 end
        when age = 0 then {{ jeevan.coale_demeny_ax('a0') }}
        when age = 1 and width = 4 then {{ jeevan.coale_demeny_ax('a1') }}
        -- Greville: n/2 - (n^2/12)(m - k). A zero rate gives no slope, and a wild one is bounded.
        else width / 2 + ax_fall * greatest(-3 / width, least(coalesce(slope, 0), 3 / width))
    end as ax_base,
    -- The rule holds until width * mx = 2.5 or ax * mx = 0.9. A given ax always holds.
    case
        when given_ax is not null then 1e9
        else least(
            2.5 / width, 1.8 / (ax_base + sqrt(greatest(ax_base * ax_base - 3.6 * ax_fall, 0)))
        )
    end as mx_ceiling
from neighbours

{% endmacro %}


{% macro closed_group_columns() -%}
    table_id, method_name, sex, age, width, is_from_qx, given_qx, given_ax, deaths
{%- endmacro %}


{#- Each entry is (intercept, slope) on m0 or on q0, and the value under high mortality.
    Both sexes together take the mean of the two. -#}
{% macro coale_demeny_ax(group) -%}
    {%- set rules = {
        'male': {
            'a0': {'on_m0': (0.045, 2.684), 'on_q0': (0.0425, 2.875), 'high': 0.33},
            'a1': {'on_m0': (1.651, -2.816), 'on_q0': (1.653, -3.013), 'high': 1.352},
        },
        'female': {
            'a0': {'on_m0': (0.053, 2.8), 'on_q0': (0.05, 3.0), 'high': 0.35},
            'a1': {'on_m0': (1.522, -1.518), 'on_q0': (1.524, -1.627), 'high': 1.361},
        },
        'total': {
            'a0': {'on_m0': (0.049, 2.742), 'on_q0': (0.04625, 2.9375), 'high': 0.34},
            'a1': {'on_m0': (1.5865, -2.167), 'on_q0': (1.5885, -2.32), 'high': 1.3565},
        },
    } -%}
    case sex
        {%- for sex, by_group in rules.items() %}
        {%- set rule = by_group[group] %}
        {%- set (base, rise) = by_group['a0']['on_q0'] %}
        when '{{ sex }}' then
            case
                when method_name = 'greville' and m0 < 0.107
                    then {{ rule['on_m0'][0] }} + {{ rule['on_m0'][1] }} * m0
                {#- The threshold is the m0 at which q0 = 0.1. Below it, q0 solves
                    m0 = q0 / (1 - (1 - a0) q0), with a0 itself a line in q0. #}
                when method_name = 'mortpak' and m0 < {{ 0.1 / (0.9 + 0.1 * (base + 0.1 * rise)) }}
                    then {{ rule['on_q0'][0] }} + {{ rule['on_q0'][1] }}
                        * {{ jeevan.smaller_root(rise ~ ' * m0', '1 + (1 - ' ~ base ~ ') * m0', 'm0') }}
                else {{ rule['high'] }}
            end
        {%- endfor %}
    end
{%- endmacro %}


{#- The smaller x for which a x^2 - b x + c = 0, in a form that also holds when a = 0. -#}
{% macro smaller_root(a, b, c) -%}
    (2 * ({{ c }}) / ({{ b }} + sqrt(power({{ b }}, 2) - 4 * ({{ a }}) * ({{ c }}))))
{%- endmacro %}
