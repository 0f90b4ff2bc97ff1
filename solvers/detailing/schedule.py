"""The bar schedule: equal bars share a mark."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from solvers.model.bars import PILE_ROLES, ROLES, Bar
from solvers.model.materials import STUB_GRADE

_SHAPES = {1: "straight", 2: "L", 3: "U", 5: "C"}

HEADERS = (
    "cap",
    "mark",
    "role",
    "steel",
    "diameter_mm",
    "count",
    "shape",
    "outer_dimensions_mm",
    "bend_angles_deg",
    "mandrel_mm",
    "cut_length_mm",
    "total_length_m",
    "mass_kg",
    "cap_verdict",
)
Cell = str | int | float


def grade_of(bar: Bar, cap_grade: str) -> str:
    return STUB_GRADE if bar.role in ("starters", *PILE_ROLES) else cap_grade


@dataclass(frozen=True)
class ScheduleRow:
    mark: str
    bar: Bar
    count: int

    @property
    def shape(self) -> str:
        if self.bar.is_coiled:
            return "ring" if self.bar.corners[0][2] == self.bar.corners[-1][2] else "spiral"
        return _SHAPES.get(len(self.bar.corners) - 1, "closed")

    @property
    def mass(self) -> float:
        return self.count * self.bar.mass

    def cells(self, cap_name: str, grade: str, is_ok: bool) -> tuple[Cell, ...]:
        """In the order of HEADERS."""
        legs, angles = _bent_form(self.bar)
        return (
            cap_name,
            self.mark,
            self.bar.role,
            grade,
            self.bar.diameter,
            self.count,
            self.shape,
            " x ".join(map(str, legs)),
            " x ".join(map(str, angles)),
            round(self.bar.mandrel, 1) if angles else "",
            round(self.bar.cut_length),
            round(self.count * self.bar.cut_length / 1000, 2),
            round(self.mass, 2),
            "OK" if is_ok else "NOT OK",
        )


def _bent_form(bar: Bar) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Outer dimensions and angles as a workshop sees them, the same from either end.

    A ring or a spiral has its outer diameter, its height if any, and the whole angle that it turns.
    """
    if bar.is_coiled:
        height = round(abs(bar.corners[0][2] - bar.corners[-1][2]))
        sizes = round(bar.mandrel + 2 * bar.diameter), *[height] * bool(height)
        return sizes, (90 * len(bar.bend_angles),)
    legs = tuple(round(leg + 1e-3) for leg in bar.outer_dimensions)
    angles = tuple(round(math.degrees(angle)) for angle in bar.bend_angles)
    return min((legs, angles), (legs[::-1], angles[::-1]))


def schedule_rows(bars: Iterable[Bar]) -> tuple[ScheduleRow, ...]:
    equal: dict[object, list[Bar]] = {}
    for bar in sorted(bars, key=lambda bar: (ROLES.index(bar.role), -round(bar.cut_length))):
        equal.setdefault((bar.role, bar.diameter, _bent_form(bar)), []).append(bar)
    return tuple(
        ScheduleRow(f"N{number}", group[0], len(group))
        for number, group in enumerate(equal.values(), start=1)
    )
