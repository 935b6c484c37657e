{#- Half the width of a 95% interval, from one row per replicate that leaves a group of clusters
    out. `change` is the replicate's estimate less the whole sample's. Null under ten replicates. -#}
{% macro jackknife_margin(change) -%}
    case
        when count(*) >= 10
            then {{ t95('(count(*) - 1)') }}
            * sqrt({{ exact_sum('1e6 * power(' ~ change ~ ', 2)') }} / 1e6 * (count(*) - 1) / count(*))
    end
{%- endmacro %}


{#- Student's t by the Cornish-Fisher expansion, right to 0.0002 from nine degrees of freedom. -#}
{% macro t95(freedom) -%}
    ({{ z95() }} + 2.372272 / {{ freedom }} + 2.822499 / power({{ freedom }}, 2)
    + 2.555850 / power({{ freedom }}, 3) + 1.589534 / power({{ freedom }}, 4))
{%- endmacro %}


{#- A limit of the life table `computed`, moved out to where `clusters` puts it, if anywhere.
    Released, so users' models may call it. -#}
{% macro widened_limit(side) -%}
    coalesce(computed.ex + (computed.ex_{{ side }} - computed.ex) * clusters.widening, computed.ex_{{ side }})
{%- endmacro %}
