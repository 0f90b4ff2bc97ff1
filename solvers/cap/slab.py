"""Bending and shear of a cap that works as a slab or a beam (NBR 6118 22.7.2.2)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from solvers.cap.nodes import column_pieces
from solvers.cap.outline import cap_axes
from solvers.cap.truss import Need, Setting
from solvers.codes import nbr6118
from solvers.geometry.polygon import Point, dot, left_of, moved, opposite
from solvers.geometry.segments import Floats
from solvers.model.bars import Bar
from solvers.model.checks import Check, compare, worst_of
from solvers.model.units import shown

_TWO_WAY = 0.67  # table 19.1
_LEAST_SHARE = 0.25
"""Of a pile's reaction next to the column; the floor is that of EN 1992-1-1, 6.2.2(6)."""


@dataclass(frozen=True, eq=False)
class Cut:
    """A vertical section right across the cap. Its forces are by load case."""

    normal: Point
    offset: float
    width: float
    moments: Floats
    """Positive when sagging."""
    shears: Floats
    reduced_shears: Floats
    """With less of the piles that lie within 2 d of the column (17.4.1.2.1)."""


def steel_across(bars: Sequence[Bar], normal: Point, offset: float, roles: Sequence[str]) -> float:
    """The area that the longest leg of each bar in these roles offers square to a section."""
    area = 0.0
    for bar in (each for each in bars if each.role in roles):
        middle = len(bar.corners) // 2
        start, end = (corner[:2] for corner in bar.corners[middle - 1 : middle + 1])
        near, far = dot(normal, start) - offset, dot(normal, end) - offset
        if near * far < 0:
            area += bar.area * abs(far - near) / math.dist(start, end)
    return area


def _width(setting: Setting, normal: Point, offset: float) -> float:
    point = moved((0.0, 0.0), normal, offset)
    return math.dist(*setting.outline.chord(point, left_of(normal)))


def _cuts(setting: Setting) -> Iterator[Cut]:
    """At the columns' faces and middles, and at the piles' axes and inner faces."""
    cap, piles, pieces = setting.cap, setting.cap.piles, column_pieces(setting.cap)
    reactions = np.array([case.design for case in setting.cases])
    loads = np.array([pieces.forces(cap, case.columns, cap.height) for case in setting.cases])
    weights = np.array([case.weight for case in setting.cases])
    # The last hand's width lies beyond the bars, and carries only itself.
    end, axes = cap.cover + 100, cap_axes(cap)[: 1 if piles.in_line else 2]
    for normal in (*axes, *map(opposite, axes)):
        radius, (low, high) = piles.section.half_extent(normal), setting.outline.span(normal)
        at_piles, at_loads = np.array(piles.positions) @ normal, pieces.points @ normal
        faces = [column.span(normal)[1] for column in cap.columns]
        offsets = [*faces, *(dot(normal, c.at) for c in cap.columns), *at_piles, *at_piles - radius]
        shares = np.clip((at_piles - radius - max(faces)) / (2 * setting.depth), _LEAST_SHARE, 1)
        for offset in {round(float(each), 3) for each in offsets if low + end < each < high - end}:
            beyond = setting.outline.clipped(opposite(normal), -offset)
            own = weights * beyond.area / setting.outline.area
            moments = (
                reactions @ np.maximum(at_piles - offset, 0)
                - loads @ np.maximum(at_loads - offset, 0)
                - own * (dot(normal, beyond.centroid) - offset)
            )
            pushes = reactions * np.clip((at_piles - offset) / (2 * radius) + 0.5, 0, 1)
            is_in_a_column = any(
                a + 1 < offset < b - 1 for a, b in (c.span(normal) for c in cap.columns)
            )
            shears = pushes.sum(axis=1) - loads @ (at_loads > offset) - own
            shears *= not is_in_a_column or len(cap.columns) > 1
            relief = np.maximum(pushes, 0) @ (1 - shares) * (offset > max(faces) - 1)
            # The side that faces away from the columns is checked when the normal is reversed.
            is_behind = offset < min(column.span(normal)[0] for column in cap.columns) + 1
            reduced = np.where(shears > 0, np.maximum(shears - relief, 0), -shears) * (
                not is_behind
            )
            yield Cut(
                normal, offset, _width(setting, normal, offset), moments, abs(shears), reduced
            )


def least_band_steel(setting: Setting) -> Iterator[Need]:
    """Each band's share of the least bending steel of the section through its middle."""
    cap, bands = setting.cap, setting.cap.piles.pattern.bands
    ratio = nbr6118.rho_min(cap.concrete.strength, cap.fyd) * (1 if cap.piles.in_line else _TWO_WAY)
    for band in bands:
        offset = dot(band.direction, band.middle)
        ends = [(dot(band.direction, b.start), dot(band.direction, b.end), b.length) for b in bands]
        sharers = sum(
            abs(a - b) / length for a, b, length in ends if (a - offset) * (b - offset) < 0
        )
        width = _width(setting, band.direction, offset) / sharers
        formula = f"least steel of a flexible cap = {ratio:.3%} x {shown(width, 'cm')} x h"
        yield Need(ratio * width * cap.height, formula, "NBR 6118 17.3.5.2.1, 19.3.3.2")


def _beam_concrete_shear(setting: Setting, width: float) -> float:
    fck = setting.cap.concrete.strength
    return 0.6 * nbr6118.fctd(fck, fck / setting.cap.fcd) * width * setting.depth


def _least_stirrups(setting: Setting, width: float) -> float:
    return nbr6118.least_stirrups(setting.cap.concrete.strength, setting.cap.steel.strength, width)


def _stirrup_strength(setting: Setting) -> float:
    """Shear for each mm2 of stirrups per mm."""
    return 0.9 * setting.depth * min(setting.cap.fyd, nbr6118.STRONGEST_STIRRUPS)


def shear_stirrups(setting: Setting) -> Need:
    """For a line of piles, as a beam."""
    rate = max(
        max(
            (cut.reduced_shears.max() - _beam_concrete_shear(setting, cut.width))
            / _stirrup_strength(setting),
            _least_stirrups(setting, cut.width),
        )
        for cut in _cuts(setting)
    )
    formula = (
        f"Asw / s = (Vd - Vc) / (0.9 d fywd), at least the least: {shown(rate * 1000, 'cm2')}/m"
    )
    return Need(rate / 2, formula, "NBR 6118 17.4.2.2, 17.4.1.1.1")


def _bending(setting: Setting, cut: Cut, area: float, is_top: bool) -> Check:
    cap, moments = setting.cap, -cut.moments if is_top else cut.moments
    d = cap.height - setting.levels.top_ties if is_top else setting.depth
    stress, ratio = nbr6118.stress_block(cap.concrete.strength, cap.fcd)
    deepest = ratio * nbr6118.deepest_neutral_axis(cap.concrete.strength) * d
    block = min(area * cap.fyd / (stress * cut.width), deepest)
    return compare(
        "slab.bending",
        "Bending across the cap",
        max(float(moments.max()), 0.0),
        stress * cut.width * block * (d - block / 2),
        "kN.m",
        formula=f"{shown(area, 'cm2')} of {'top' if is_top else 'bottom'} steel across "
        f"{shown(cut.width, 'cm')}, d = {shown(d, 'cm')}, stress block {shown(block, 'cm')} deep",
        source="NBR 6118 17.2.2",
        case=setting.cases[int(moments.argmax())].name,
    )


def _shear(setting: Setting, cut: Cut, bottom: float, top: float, stirrups: float) -> Check:
    cap, d, fck = setting.cap, setting.depth, setting.cap.concrete.strength
    worst = int(cut.reduced_shears.argmax())
    rho = (bottom if cut.moments[worst] >= 0 else top) / (cut.width * d)
    tau = nbr6118.tau_rd1_shear(fck, fck / cap.fcd, d, rho)
    size = f"{shown(cut.width, 'cm')} x {shown(d, 'cm')}"
    options = [(tau * cut.width * d, f"VRd1 = {shown(tau, 'MPa')} x {size}", "19.4.1")]
    if stirrups >= _least_stirrups(setting, cut.width) * (1 - 1e-9):
        concrete, steel = (
            _beam_concrete_shear(setting, cut.width),
            stirrups * _stirrup_strength(setting),
        )
        text = f"Vc + Vsw = {shown(concrete, 'kN')} + {shown(steel, 'kN')}"
        options.append((concrete + steel, text, "17.4.2.2"))
    capacity, formula, clause = max(options)
    return compare(
        "slab.shear",
        "Shear across the cap",
        cut.reduced_shears[worst],
        capacity,
        "kN",
        formula=f"{formula}; a pile at a < 2 d from the column counts a / 2 d times",
        source=f"NBR 6118 {clause}, 17.4.1.2.1",
        case=setting.cases[worst].name,
    )


def _crushing(setting: Setting, cut: Cut) -> Check:
    cap = setting.cap
    tau = nbr6118.tau_rd2(cap.concrete.strength, cap.fcd)
    return compare(
        "slab.crushing",
        "Diagonal compression across the cap",
        cut.shears.max(),
        tau * cut.width * setting.depth,
        "kN",
        formula=f"VRd2 = 0.27 alpha_v2 fcd bw d = {shown(tau, 'MPa')} x {shown(cut.width, 'cm')} x "
        f"{shown(setting.depth, 'cm')}",
        source="NBR 6118 17.4.2.2",
        case=setting.cases[int(cut.shears.argmax())].name,
    )


def slab_checks(setting: Setting, bars: Sequence[Bar], stirrups: float) -> Iterator[Check]:
    """`stirrups` is the area of both legs per mm."""
    bending, shear, crushing = [], [], []
    for cut in _cuts(setting):
        bottom = steel_across(bars, cut.normal, cut.offset, ("main", "mesh"))
        top = steel_across(bars, cut.normal, cut.offset, ("top_ties", "top"))
        bending += [_bending(setting, cut, bottom, False), _bending(setting, cut, top, True)]
        shear.append(_shear(setting, cut, bottom, top, stirrups))
        crushing.append(_crushing(setting, cut))
    yield from map(worst_of, (bending, shear, crushing))
