"""Matches a GeoJSON file's districts to the warehouse's, by state and name."""

import json
from collections import defaultdict
from difflib import get_close_matches
from itertools import pairwise
from pathlib import Path
from typing import Any

from jeevan.base.districts import districts_named
from jeevan.base.errors import JeevanError
from jeevan.base.lookups import known_area, misspelt_area, name_key
from jeevan.base.notes import tell
from jeevan.base.wording import counted, listed

Ring = list[list[float]]
Polygons = list[list[Ring]]
PROPERTIES = {
    "district": ["district", "districtname", "dtname", "distname", "name2", "name"],
    "state": ["state", "statename", "stnm", "stname", "name1"],
}
NEAR_ENOUGH = 0.85


def district_shapes(path: Path, districts: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each outline, with its district's code, or else the names that a user's sources give it.

    `districts` are the imports' figures, as datasets.sql gives them.
    """
    outlines = _read(path)
    known = districts_named(outlines)
    shapes: dict[tuple[str, str], dict[str, Any]] = {
        (state, name): {"state": state, "lgd_code": None, "spellings": [], "polygons": polygons}
        for (state, name), polygons in outlines.items()
    }
    respelt, unmatched = set(), set()
    for (state, name), shape in shapes.items():
        if len(known[state, name]) == 1:
            (own,) = known[state, name]
            shape |= {"state": own.state, "lgd_code": own.lgd_code}
            respelt |= {f"{name} as {own.name}"} if own.is_respelt else set()

    unlisted: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for row in districts:
        if row["value"] is not None and row["state"] and row["code"] is None:
            name = row["place"].removesuffix(f" ({row['state']})")
            unlisted[row["state"], row["origin"]][name_key(name)] = name
    for (state, _), names in unlisted.items():
        drawn = {name_key(key[1]): key for key in shapes if name_key(key[0]) == name_key(state)}
        for theirs, ours in _match(list(names), list(drawn)).items():
            shape = shapes[drawn[theirs]]
            shape |= {"state": state, "spellings": [*shape["spellings"], names.pop(ours)]}
            respelt |= (
                {f"{drawn[theirs][1]} as {shape['spellings'][-1]}"} if theirs != ours else set()
            )
        unmatched |= {f"{name} ({state})" for name in names.values()}

    strays = [f"{name} ({state})" for (state, name), x in shapes.items() if not _is_matched(x)]
    if len(strays) == len(shapes):
        raise JeevanError(f"{path}: none of its districts is in marts.districts, or in an import.")
    tell(f"{path}: {len(shapes) - len(strays)} of {counted(len(shapes), 'district')} matched.")
    for what, these in {
        "Taken to be other spellings": respelt,
        "Not known, so drawn with no figure": strays,
        "With no boundary, so not on the map": unmatched,
    }.items():
        if these:
            tell(f"  {what}: {listed(sorted(these), 100)}.")
    return list(shapes.values())


def _is_matched(shape: dict[str, Any]) -> bool:
    return bool(shape["lgd_code"] or shape["spellings"])


def _match(ours: list[str], theirs: list[str]) -> dict[str, str]:
    """Ours by theirs. A near spelling counts only if neither name has another one as near."""
    matches = {key: key for key in theirs if key in ours}
    our_rest, their_rest = ([key for key in keys if key not in matches] for keys in (ours, theirs))
    for key in their_rest:
        near = get_close_matches(key, our_rest, cutoff=NEAR_ENOUGH)
        if len(near) == 1 and get_close_matches(near[0], their_rest, cutoff=NEAR_ENOUGH) == [key]:
            matches[key] = near[0]
    return matches


def _read(path: Path) -> dict[tuple[str, str], Polygons]:
    """Each district's outline, by its state and its name."""
    try:
        collection = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise JeevanError(f"{path}: it is not GeoJSON: {error}.") from None
    features = collection.get("features") if isinstance(collection, dict) else None
    if not isinstance(features, list):
        raise JeevanError(f"{path}: it is not a GeoJSON FeatureCollection.")

    shapes: dict[tuple[str, str], Polygons] = defaultdict(list)
    for number, feature in enumerate(features, 1):
        place = f"{path}, feature {number}"
        try:
            state, district = (
                _name(feature["properties"], part, place) for part in ("state", "district")
            )
            polygons = _polygons(feature["geometry"], place)
        except (KeyError, TypeError, ValueError, AttributeError):
            raise JeevanError(f"{place}: it is not a polygon with properties.") from None
        shapes[known_area(state) or misspelt_area(state) or state, district] += polygons
    return shapes


def _name(properties: dict[str, Any], part: str, place: str) -> str:
    values = {name_key(name): value for name, value in properties.items()}
    for name in PROPERTIES[part]:
        if name in values:
            return str(values[name] or "")
    raise JeevanError(
        f"{place}: no property names its {part}. Call one `{part}`. It has: {listed(properties)}."
    )


def _polygons(geometry: dict[str, Any] | None, place: str) -> Polygons:
    if geometry is None:
        return []
    coordinates = geometry["coordinates"]
    polygons = {"Polygon": [coordinates], "MultiPolygon": coordinates}[geometry["type"]]
    rings = ([_ring(ring, not n, place) for n, ring in enumerate(polygon)] for polygon in polygons)
    return [[ring for ring in polygon if ring] for polygon in rings if polygon and polygon[0]]


def _ring(points: Ring, is_outer: bool, place: str) -> Ring:
    """To about 100 m, and wound as Plotly needs: clockwise, unless it is a hole."""
    if not all(abs(x) <= 180 and abs(y) <= 90 for x, y, *_ in points):
        raise JeevanError(f"{place}: it is not in degrees. Save the file in WGS 84 (EPSG:4326).")
    rounded = [[round(x, 3), round(y, 3)] for x, y, *_ in [*points, *points[:1]]]
    ring = rounded[:1] + [point for before, point in pairwise(rounded) if point != before]
    clockwise = sum((x2 - x1) * (y2 + y1) for (x1, y1), (x2, y2) in pairwise(ring))
    if abs(clockwise) < 1e-5:
        return []
    return ring if (clockwise > 0) == is_outer else ring[::-1]
