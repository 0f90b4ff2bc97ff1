"""Chooses a pile's bars, hoops and cage length."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from solvers.codes import nbr6118, nbr6122, nbr7480
from solvers.detailing.rows import lightest
from solvers.errors import InputError
from solvers.model.bars import bar_area
from solvers.model.reinforcement import MOST_BARS_IN_A_ROW
from solvers.model.shaft import CAISSON
from solvers.pile.actions import Action, Situation, working_loads
from solvers.pile.section import CrossSection, Interaction, interaction

MOST_STEEL = 0.08  # NBR 6118, 17.3.5.3.2
_CAISSON_STEEL = 0.005  # Bastos 16.3
_THINNEST_BAR = 10.0  # NBR 6118, 18.4.2.1
_WIDEST_BAR_PITCH = 250.0  # Bastos 16.2
_CLOSEST_HOOPS = 50.0
_SMEARED_BARS = 36
_ROUND_HOOP_EFFICIENCY = math.pi / 4


@dataclass(frozen=True)
class PileCage:
    diameter: float
    count: int
    axis_depth: float
    cover: float
    hoop_diameter: float
    hoop_spacing: float
    head_spacing: float
    """Over one width below the head."""
    length: float

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)

    def interaction(self, section: CrossSection) -> Interaction:
        return interaction(section, self.count, self.axis_depth)

    def pitch(self, section: CrossSection) -> float:
        places = section.bar_positions(self.count, self.axis_depth)
        return float(np.linalg.norm(places - np.roll(places, 1, axis=0), axis=1).min())


def nominal_cover(situation: Situation) -> float:
    """As given; or as usual in a factory, or cast against the soil."""
    shaft = situation.pile.shaft
    return shaft.cover or (30.0 if shaft.type == "precast" else 50.0) + 20 * shaft.aggressive_ground


def anchorage(situation: Situation, diameter: float) -> float:
    """With the usual gamma_c: a pile's own stands for doubts about its section, not its bond."""
    pile, section = situation.pile, situation.section
    bond = nbr6118.fbd(section.fck, pile.factors.gamma_c, pile.steel.grade, diameter)
    return nbr6118.lb(diameter, section.fyd, bond)


def least_steel(situation: Situation) -> float:
    section, N = situation.section, max(action.N for action in situation.actions)
    ratio = _CAISSON_STEEL if situation.pile.shaft.type == CAISSON else nbr6122.LEAST_PILE_STEEL
    as_a_column = 0.15 * N / section.fyd if situation.pile.shaft.type == "precast" else 0.0
    return max(ratio * section.area, as_a_column)


def required_steel(situation: Situation, axis_depth: float, is_first_order: bool) -> float:
    """For bars spread all around, as in the charts; at least the least."""
    surface, most = (
        interaction(situation.section, _SMEARED_BARS, axis_depth),
        situation.section.area,
    )
    areas = (
        surface.required_area(a.N, a.first_order if is_first_order else a.second_order, most)
        for a in situation.held_actions
    )
    return max(least_steel(situation), *areas, 0.0)


@dataclass(frozen=True)
class Web:
    """The rectangle that stands for a section in shear."""

    width: float
    depth: float
    efficiency: float

    @classmethod
    def of(cls, section: CrossSection, axis_depth: float, axis: int) -> "Web":
        height, width = section.outline.size[axis], section.outline.size[1 - axis]
        if not section.is_round:
            return cls(width, height - axis_depth, 1.0)
        depth = height / 2 + (height - 2 * axis_depth) / math.pi
        return cls(2 * section.wall if section.wall else 0.9 * width, depth, _ROUND_HOOP_EFFICIENCY)

    def concrete_shear(self, section: CrossSection, N: float) -> float:
        fctd = nbr6118.fctd(section.fck, section.fck / section.fcd)
        return 0.6 * fctd * self.width * self.depth if N >= 0 else 0.0

    def shear_per_steel(self, section: CrossSection) -> float:
        """For each mm2 of both legs per mm."""
        return 0.9 * self.depth * self.efficiency * min(section.fyd, nbr6118.STRONGEST_STIRRUPS)


def shears(situation: Situation, axis_depth: float) -> Iterator[tuple[Action, Web, float]]:
    """Each plane takes the resultant, which is on the safe side where both have some."""
    for action in situation.actions:
        for axis in (0, 1):
            if action.shears[axis] or not axis:
                yield (
                    action,
                    Web.of(situation.section, axis_depth, axis),
                    math.hypot(*action.shears),
                )


def bursting_force(situation: Situation) -> float:
    """Campos's, as Wagner gives it in (28)."""
    side, N = situation.pile.column_size, max(action.N for action in situation.actions)
    return max(N / 3 * (1 - side / max(situation.pile.section.size)), 0.0) if side else 0.0


def widest_hoop_spacing(situation: Situation, bar_diameter: float) -> float:
    return min(200.0, 12 * bar_diameter, *situation.pile.section.size)


def _hoop_rates(situation: Situation, axis_depth: float) -> tuple[float, float]:
    """Both legs per mm: along the cage, and at the head."""
    section, along = situation.section, 0.0
    for action, web, shear in shears(situation, axis_depth):
        if (excess := shear - web.concrete_shear(section, action.N)) > 0:
            least = nbr6118.least_stirrups(section.fck, situation.pile.steel.strength, web.width)
            along = max(along, excess / web.shear_per_steel(section), least)
    return along, along + bursting_force(situation) / section.fyd / max(section.outline.size)


def _hoops(situation: Situation, bar: float, axis_depth: float) -> tuple[float, float, float]:
    """The thinnest that need not be crowded: their diameter, and both spacings."""
    given, widest = situation.pile.shaft.hoops, widest_hoop_spacing(situation, bar)
    stock = nbr7480.diameters(situation.pile.steel.grade)
    for diameter in (
        [given.diameter] if given.diameter else [d for d in stock if bar / 4 <= d <= 16]
    ):
        rates = _hoop_rates(situation, axis_depth)
        along, head = (
            10.0 * math.floor(min(2 * bar_area(diameter) / max(rate, 1e-9), widest) / 10 + 1e-9)
            for rate in rates
        )
        if head >= (given.spacing or 1.5 * _CLOSEST_HOOPS):
            break
    along = given.spacing or max(along, _CLOSEST_HOOPS)
    return diameter, along, min(max(head, _CLOSEST_HOOPS), along)


def needed_length(situation: Situation, bar: float) -> float:
    """To where plain concrete takes the moments without cracking, and an anchorage beyond."""
    section, pile = situation.section, situation.pile
    loads = working_loads(pile)
    length = nbr6122.least_cage_length(pile.shaft.type, loads[-1][0] / section.area)
    gamma_c = section.fck / section.fcd
    modulus = min(section.inertia(axis) / (pile.section.size[axis] / 2) for axis in (0, 1))
    lb = anchorage(situation, bar)
    for action in situation.actions:
        spare = nbr6118.peak_stress(section.fck, section.fcd) - action.N / section.area
        plain = min(0.85 * nbr6118.fctd(section.fck, gamma_c), spare) * modulus
        if action.N < 0 or (cracked := action.depths[action.moments > plain]).size:
            length = max(length, math.inf if action.N < 0 else cracked[-1] + action.depths[1] + lb)
    return min(length, situation.length - nominal_cover(situation))


def _cage(situation: Situation, bar: float, count: int) -> PileCage:
    shaft, cover = situation.pile.shaft, nominal_cover(situation)
    hoops = _hoops(situation, bar, shaft.bar_axis_depth or cover + 10 + bar / 2)
    # A hoop's bend holds a corner bar further in than its straight legs would.
    bend = nbr6118.stirrup_mandrel(hoops[0], situation.pile.steel.grade)
    gap = 0.0 if situation.section.is_round else max(bend - bar, 0) / 2 * (1 - math.sqrt(0.5))
    axis_depth = shaft.bar_axis_depth or cover + hoops[0] + gap + bar / 2
    length = shaft.cage_length or 100.0 * math.ceil(needed_length(situation, bar) / 100)
    return PileCage(
        bar,
        count,
        axis_depth,
        axis_depth - bar / 2 - gap - hoops[0],
        *hoops,
        min(length, situation.length - cover),
    )


def fits(situation: Situation, cage: PileCage) -> bool:
    return cage.pitch(situation.section) - cage.diameter >= nbr6118.clear_spacing(cage.diameter)


def _fewest_that_hold(situation: Situation, bar: float) -> tuple[bool, PileCage]:
    """With whether they do; if not, the most that fit."""
    section, given = situation.section, situation.pile.bars.count
    cage, step = _cage(situation, bar, 4), 1 if section.is_round else 2
    if 2 * cage.axis_depth + 2 * bar >= min(section.outline.size):
        raise InputError("cover", f"leaves no room in the pile for bars of {bar:g} mm")
    if given and given % step:
        raise InputError("bars", "a rectangular pile takes an even count")
    least = max(least_steel(situation), situation.in_cap.least_steel if situation.in_cap else 0.0)
    girth = sum(section.outline.size) * (math.pi / 2 if section.is_round else 2)
    area = max(required_steel(situation, cage.axis_depth, False) * 0.9, least)
    fewest = max(area / bar_area(bar), girth / _WIDEST_BAR_PITCH - 1, 6 if section.is_round else 4)
    counts = (
        [given]
        if given
        else range(
            step * math.ceil(min(fewest, MOST_BARS_IN_A_ROW) / step), MOST_BARS_IN_A_ROW + 1, step
        )
    )
    for count in counts:
        cage = replace(cage, count=count)
        if not fits(situation, cage) or cage.area > MOST_STEEL * section.area:
            break
        surface = cage.interaction(section)
        if cage.area >= least and all(
            surface.holds(cage.area, a.N, a.second_order) for a in situation.held_actions
        ):
            return True, cage
    while (
        not given
        and cage.count > 4
        and (not fits(situation, cage) or cage.area > MOST_STEEL * section.area)
    ):
        cage = replace(cage, count=cage.count - step)
    return False, cage


def choose_pile_cage(situation: Situation) -> PileCage:
    pile = situation.pile
    stock = nbr7480.diameters(pile.steel.grade)
    sizes = [d for d in stock if _THINNEST_BAR <= d <= min(pile.section.size) / 8] or [
        min(stock[-1], 10.0)
    ]
    options = [
        _fewest_that_hold(situation, bar)
        for bar in ([pile.bars.diameter] if pile.bars.diameter else sizes)
    ]
    if holding := [cage for holds, cage in options if holds]:
        # Thick bars make a stiffer cage, and leave more room for the cap's.
        return lightest(
            holding, area=lambda cage: cage.area * cage.count**0.2, count=lambda cage: cage.count
        )
    return max((cage for _, cage in options), key=lambda cage: cage.area)
