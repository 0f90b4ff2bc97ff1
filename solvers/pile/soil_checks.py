"""Whether the soil holds a pile: along it, and sideways."""

import math
from collections.abc import Iterator

from solvers.codes import nbr6122
from solvers.model.checks import Check, compare, not_checked, worst_of
from solvers.model.units import shown
from solvers.pile import axial
from solvers.pile.actions import Situation, working_loads
from solvers.pile.cage import PileCage
from solvers.pile.caisson import BuiltBell, bell_checks

_USUAL_DEFLECTION = 25.0


def _push(situation: Situation, load: float, case: str) -> Check:
    pile, title = situation.pile, "The soil carries the pile"
    if pile.shaft.soil.borehole is None:
        return not_checked("pile.axial", title, reason="there is no borehole", source="NBR 6122")
    both = axial.resistances(pile.shaft, pile.section, situation.length)
    least = min(axial.counted(pile.shaft, both), key=lambda each: each.allowable)
    formula = "; ".join(
        f"{axial.METHOD_TITLES[each.method]}: tip {shown(each.tip, 'kN')}, shaft "
        f"{shown(each.shaft, 'kN')}, allowable {shown(each.allowable, 'kN')}"
        for each in both
    )
    if load > least.allowable:
        lengths = axial.lengths_that_carry(pile.shaft, pile.section, load, 0.0)
        formula += (
            f". {shown(lengths[0], 'm')} would do"
            if lengths
            else ". No length within the borehole would do"
        )
    return compare(
        "pile.axial",
        title,
        max(load, 0.0),
        least.allowable,
        "kN",
        formula=f"at {shown(situation.length, 'm')}, by {formula}",
        source=f"{axial.METHOD_TITLES[least.method]}; NBR 6122 6.2.1.2.1",
        case=case,
    )


def _pull(situation: Situation, pull: float, case: str, bell: BuiltBell | None) -> Check:
    pile, title = situation.pile, "The soil holds the pile down"
    if pile.shaft.soil.borehole is None:
        reason = f'"{case}" pulls with {shown(pull, "kN")}, and there is no borehole'
        return not_checked("pile.uplift", title, reason=reason, source="NBR 6122", advisory=False)
    length = max(situation.length - (bell.height if bell else 0.0), 1.0)
    both = axial.resistances(pile.shaft, pile.section, length)
    least = min(axial.counted(pile.shaft, both), key=lambda each: each.shaft)
    return compare(
        "pile.uplift",
        title,
        pull,
        least.allowable_uplift,
        "kN",
        formula=f"0.7 x shaft / 2 = 0.7 x {shown(least.shaft, 'kN')} / 2, without its weight",
        source=f"{axial.METHOD_TITLES[least.method]}; NBR 6122 6.2.1.2.1",
        case=case,
    )


def axial_checks(situation: Situation, bell: BuiltBell | None) -> Iterator[Check]:
    loads = working_loads(situation.pile)
    if bell:
        yield from bell_checks(bell, situation.pile.section.size[0], situation.length, *loads[-1])
    else:
        yield _push(situation, *loads[-1])
    if bell or situation.pile.shaft.soil.borehole:
        yield compare(
            "pile.depth",
            "Deep enough for a pile's formulas",
            nbr6122.SHALLOWEST_TIP,
            situation.pile.shaft.head_depth + situation.length,
            "m",
            formula="the tip is at least 3 m below the ground",
            source="NBR 6122 3.27",
        )
    if loads[0][0] < 0:
        yield _pull(situation, -loads[0][0], loads[0][1], bell)


def _equilibrium(situation: Situation) -> Check:
    held = situation.held_actions
    lost = [action for action in situation.actions if action not in held]
    cause = "the pile finds equilibrium under every design load, with N and a cracked stiffness"
    if lost:
        is_buckling = math.isfinite(sum(lost[0].first_order))
        cause = "the soil cannot hold the pile: " + (
            "with N it buckles or keeps deflecting" if is_buckling else "it gives way sideways"
        )
    return compare(
        "pile.equilibrium",
        "The soil holds the pile sideways",
        len(lost),
        0,
        "",
        formula=cause,
        source="NBR 6122 8.6.1; NBR 6118 15.2",
        case=lost[0].case if lost else None,
    )


def _in_one_plane(situation: Situation, cage: PileCage) -> Iterator[Check]:
    surface = cage.interaction(situation.section)
    for load in situation.pile.loads:
        factor = situation.service_factor(load)
        for axis, (H, M) in enumerate(situation.head_loads(load, factor)):
            if not (H or M):
                continue
            plane, way = situation.planes[axis], (1.0 - axis, float(axis))
            if found := plane.solve(plane.design_methods[0], 0.0, H, M):
                yield compare(
                    "pile.deflection",
                    "Deflection of the head",
                    abs(found.head_deflection),
                    _USUAL_DEFLECTION,
                    "mm",
                    formula=f"{found.method} under the working load, to first order and uncracked",
                    source="common practice",
                    case=load.name,
                    advisory=True,
                )
            design = situation.design_factor(load)
            resistance = surface.resistance(cage.area, design * load.N, way)
            if ultimate := plane.ultimate(resistance, H, M):
                size, at = max(abs(H), 1e-3), f"in {ultimate.soil}"
                yield compare(
                    "pile.lateral_soil",
                    "Lateral resistance of the soil",
                    size,
                    ultimate.short_load / nbr6122.GLOBAL_FACTOR,
                    "kN",
                    formula=f"Hk <= Hu / 2 of a pile that does not yield, {at}, at its M / H",
                    source="Broms",
                    case=load.name,
                )
                yield compare(
                    "pile.broms",
                    "Broms's ultimate load",
                    size * design / factor,
                    ultimate.load,
                    "kN",
                    formula=f"Hd <= Hu of a {ultimate.mechanism} pile {at}, with MRd = "
                    f"{shown(resistance, 'kN.m')}",
                    source="Broms",
                    case=load.name,
                    advisory=True,
                )


def lateral_checks(situation: Situation, cage: PileCage) -> Iterator[Check]:
    yield _equilibrium(situation)
    checks = list(_in_one_plane(situation, cage))
    for id in ("pile.lateral_soil", "pile.broms", "pile.deflection"):
        if of_this_kind := [check for check in checks if check.id == id]:
            yield worst_of(of_this_kind)
    if checks and not situation.pile.shaft.soil.has_strength:
        yield not_checked(
            "pile.lateral_soil",
            "Lateral resistance of the soil",
            reason="a subgrade modulus says nothing of strength; give a borehole, a friction_angle "
            "or an undrained_strength",
            source="Broms",
        )
