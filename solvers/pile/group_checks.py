"""A group of piles with the soil between them, as one block."""

import math
from collections.abc import Iterator

import numpy as np

from solvers.codes import nbr6122
from solvers.model.checks import Check, compare, not_checked, worst_of
from solvers.model.soil import Borehole
from solvers.model.units import shown
from solvers.pile import axial
from solvers.pile.actions import InCap, Situation
from solvers.pile.caisson import BuiltBell

_SOURCE = "Terzaghi and Peck; Tomlinson"
_FLOTATION_FACTOR = 1.2


def _spread_area(group: InCap, margin: float) -> float:
    return group.envelope.area + group.envelope.girth * margin + math.pi * margin**2


def _bearing(
    situation: Situation, group: InCap, borehole: Borehole, bell: BuiltBell | None
) -> Iterator[Check]:
    """One for each reading below the tips, but no deeper than twice the group's width."""
    pile, (load, case) = situation.pile, group.total_loads[-1]
    bottom, above = pile.shaft.head_depth + situation.length, 0.0
    friction = 0.0
    if not bell:
        both = axial.resistances(pile.shaft, pile.section, situation.length)
        friction = min(each.shaft for each in both) * min(
            group.envelope.girth / axial.perimeter(pile.section), group.count
        )
    base = (bell.diameter - pile.section.size[0]) / 2 if bell else 0.0
    for reading in borehole.readings:
        below, above = max(above - bottom, 0.0), reading.depth
        if reading.depth > bottom and below <= 2 * math.sqrt(group.envelope.area):
            area, pressure = _spread_area(group, base + below / 2), axial.bearing_of(reading)
            yield compare(
                "pile.group",
                "The soil under the group",
                max(load, 0.0),
                (friction + pressure * area) / nbr6122.GLOBAL_FACTOR,
                "kN",
                formula=f"(sides + base) / 2 = ({shown(friction, 'kN')} + "
                f"{shown(pressure, 'kPa')} x {area / 1e6:.3g} m2) / 2, "
                f"with N = {reading.blows:.3g} at {shown(reading.depth, 'm')}",
                source=_SOURCE,
                case=case,
            )


def _uplift(situation: Situation, group: InCap) -> Check:
    load, case = group.total_loads[0]
    depths = np.linspace(0, situation.length, 41)
    layers = np.diff(situation.planes[0].soil_at(depths).overburden)
    areas = [_spread_area(group, (situation.length - depth) / 4) for depth in depths[1:]]
    weight = float(layers @ areas)
    return compare(
        "pile.group_uplift",
        "The weight of the soil holds the group down",
        -load,
        weight / _FLOTATION_FACTOR,
        "kN",
        formula=f"effective weight / 1.2 = {shown(weight, 'kN')} / 1.2, of a block that "
        "widens upwards by 1 in 4",
        source=_SOURCE,
        case=case,
    )


def group_checks(situation: Situation, bell: BuiltBell | None) -> Iterator[Check]:
    group, borehole = situation.in_cap, situation.pile.shaft.soil.borehole
    if group and borehole and group.count > 1:
        if below := list(_bearing(situation, group, borehole, bell)):
            yield worst_of(below)
        if group.total_loads[0][0] < 0:
            yield _uplift(situation, group)
    yield not_checked(
        "pile.settlement",
        "Settlement and negative friction",
        reason="they are outside PileCap's scope",
        source="NBR 6122",
    )
