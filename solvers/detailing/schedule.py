"""The bar schedule: equal bars share a mark."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from solvers.model.bars import Bar

_ROLE_ORDER = ("main", "top_ties", "mesh", "top", "skin", "stirrups", "splitting")
_SHAPES = {1: "straight", 3: "U", 5: "C"}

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


@dataclass(frozen=True)
class ScheduleRow:
    mark: str
    bar: Bar
    count: int

    @property
    def shape(self) -> str:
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
    """Outer dimensions and angles as a workshop sees them, the same from either end."""
    legs = tuple(round(leg + 1e-3) for leg in bar.outer_dimensions)
    angles = tuple(round(math.degrees(angle)) for angle in bar.bend_angles)
    return min((legs, angles), (legs[::-1], angles[::-1]))


def schedule_rows(bars: Iterable[Bar]) -> tuple[ScheduleRow, ...]:
    equal: dict[object, list[Bar]] = {}
    for bar in sorted(bars, key=lambda bar: (_ROLE_ORDER.index(bar.role), -round(bar.cut_length))):
        equal.setdefault((bar.role, bar.diameter, _bent_form(bar)), []).append(bar)
    return tuple(
        ScheduleRow(f"N{number}", group[0], len(group))
        for number, group in enumerate(equal.values(), start=1)
    )
