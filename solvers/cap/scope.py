"""The range of the closed methods: one plain column, nearly centred, on piles that all push."""

from collections.abc import Iterator

from solvers.cap.flexibility import rigidity
from solvers.cap.reactions import CaseReactions
from solvers.cap.truss import Setting
from solvers.geometry.polygon import Point, dot
from solvers.model.cap import Cap
from solvers.model.checks import Check, compare
from solvers.model.sections import Circle, Walls
from solvers.model.units import shown

_LARGEST_TESTED_ECCENTRICITY = 1 / 4
_KERN = 1 / 6


def odd_column(cap: Cap) -> str | None:
    """Why no closed method takes this cap's columns."""
    column = cap.column
    if cap.more_columns:
        return f"it takes one column, not {len(cap.columns)}"
    if isinstance(column.section, Walls):
        return f"it has no formula for a column shaped as {column.section.shape}"
    if column.rotation % 90 and not isinstance(column.section, Circle):
        return "it has no formula for a column that stands askew"
    return None


def column_sides(cap: Cap) -> Point:
    """Along x and y; of the square of equal area for a round column."""
    a, b = cap.column.section.equivalent_size
    return (b, a) if cap.column.rotation % 180 == 90 else (a, b)


def eccentricity(cap: Cap, case: CaseReactions) -> float:
    """ex / ax + ey / ay, from the centre of the piles. One pile may be the narrower of the two."""
    (load,), sides = case.columns, column_sides(cap)
    (x, y), (centre_x, centre_y) = cap.column.at, cap.piles.pattern.centroid
    moments = load.My + load.N * (x - centre_x), load.Mx + load.N * (y - centre_y)
    if cap.piles.is_single:
        a, b = map(min, sides, cap.piles.section.equivalent_size)
        sides = a, b
        moments = moments[0] + load.Hx * cap.height, moments[1] + load.Hy * cap.height
    in_column = abs(load.My) / sides[0] + abs(load.Mx) / sides[1]
    on_piles = abs(moments[0]) / sides[0] + abs(moments[1]) / sides[1]
    return max(in_column, on_piles) / max(load.N, 1.0)


def _centring(setting: Setting) -> Iterator[Check]:
    case = max(setting.cases, key=lambda each: eccentricity(setting.cap, each))
    value = round(eccentricity(setting.cap, case), 9)
    formula = f"ex / ax + ey / ay = {value:.3g}, in the column or from the centre of the piles"
    yield compare(
        "strut.eccentricity",
        "Load as centred as in the tests",
        value,
        _LARGEST_TESTED_ECCENTRICITY,
        "",
        formula=f"{formula}; caps were tested up to 1/4",
        source="Bastos 4; Delalibera and Giongo",
        case=case.name,
    )
    yield compare(
        "strut.centred_load",
        "Load nearly centred",
        value,
        _KERN,
        "",
        formula=f"{formula}, against the kern",
        source="Bastos 4",
        case=case.name,
        advisory=True,
    )


def _overhang(setting: Setting) -> Check:
    """Load that lands outside the piles needs a cantilever, which these methods do not have."""
    column, piles = setting.cap.column, setting.cap.piles
    overhang = max(
        column.span(normal)[1]
        - max(dot(normal, at) for at in piles.positions)
        - piles.section.half_extent(normal)
        for normal, _ in setting.outline.half_planes
    )
    return compare(
        "strut.column_overhang",
        "The column stands over the piles",
        max(overhang, 0.0),
        setting.depth / 2,
        "cm",
        formula=f"column face beyond the piles' faces <= d / 2 = {shown(setting.depth, 'cm')} / 2",
        source="PileCap's range for closed methods",
    )


def _uplift(setting: Setting) -> Check:
    case = min(setting.cases, key=lambda each: min(each.least))
    return compare(
        "strut.no_uplift",
        "No top ties are needed",
        max(round(-min(case.least), 3), 0.0),
        0.0,
        "kN",
        formula=f"least reaction = {shown(min(case.least), 'kN')}, with the weight unfactored; "
        "the closed methods have no top ties for a pulled pile",
        source="Bastos 4 and 13",
        case=case.name,
    )


def closed_range_checks(setting: Setting) -> Iterator[Check]:
    yield rigidity(setting.cap, setting.outline)
    yield _uplift(setting)
    yield _overhang(setting)
    yield from _centring(setting)
