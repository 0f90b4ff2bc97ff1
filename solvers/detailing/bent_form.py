"""A bar as a workshop sees it: legs and bends in one plane, or a coil."""

import math
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from solvers.model.bars import Bar

_SHAPES = {1: "straight", 2: "L", 3: "U", 5: "C"}


@dataclass(frozen=True, order=True)
class BentForm:
    """In whole mm and degrees, and the same from either end."""

    angles: tuple[int, ...]
    """How far each bend turns; negative against the first. A coil has its whole angle."""
    legs: tuple[int, ...]
    """To the outside of the bar. A coil has its outer diameter, and a spiral its height too."""
    is_coiled: bool = False
    pitches: tuple[tuple[float, int], ...] = ()
    """Of a spiral, from its top: so many turns at each."""

    @property
    def shape(self) -> str:
        if self.is_coiled:
            return "spiral" if self.pitches else "ring"
        return _SHAPES.get(len(self.legs), "closed" if sum(self.angles) >= 360 else "open")


def _coil(bar: Bar) -> BentForm:
    levels = [bar.corners[0][2]]
    for _, _, middle in bar.corners[1:-1]:
        levels.append(2 * middle - levels[-1])
    height, steps = round(levels[0] - levels[-1]), np.rint(-4 * np.diff(levels)).astype(int)
    pitches = tuple((len(list(run)) / 4, pitch) for pitch, run in groupby(steps.tolist()))
    sizes = round(bar.mandrel + 2 * bar.diameter), *[height] * bool(height)
    return BentForm((90 * len(steps),), sizes, True, pitches if height else ())


def bent_form(bar: Bar) -> BentForm:
    if bar.is_coiled:
        return _coil(bar)
    legs, ways = [round(leg + 1e-3) for leg in bar.outer_dimensions], np.diff(bar.corners, axis=0)
    normals = np.cross(ways[:-1], ways[1:])
    angles = [
        round(math.copysign(math.degrees(angle), normal @ normals[0]))
        for angle, normal in zip(bar.bend_angles, normals, strict=True)
    ]
    backwards = [angle if angles[-1] > 0 else -angle for angle in reversed(angles)]
    legs, angles = min((legs, angles), (legs[::-1], backwards))
    return BentForm(tuple(angles), tuple(legs))
