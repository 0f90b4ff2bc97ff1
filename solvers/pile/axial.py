"""Axial capacity from an SPT log by Décourt-Quaresma and Aoki-Velloso (after Cintra and Aoki)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from solvers.codes import nbr6122
from solvers.model.sections import Circle, Section
from solvers.model.shaft import Shaft
from solvers.model.soil import Borehole, Reading
from solvers.model.soil_names import SOILS

MOST_BLOWS = 50.0
METHOD_TITLES = {"decourt": "Décourt-Quaresma", "aoki": "Aoki-Velloso"}
AOKI_VELLOSO = dict(
    zip(
        SOILS,
        (
            *((1.0, 0.014), (0.8, 0.02), (0.7, 0.024), (0.6, 0.03), (0.5, 0.028)),
            *((0.4, 0.03), (0.55, 0.022), (0.45, 0.028), (0.23, 0.034), (0.25, 0.03)),
            *((0.2, 0.06), (0.35, 0.024), (0.3, 0.028), (0.22, 0.04), (0.33, 0.03)),
        ),
        strict=True,
    )
)
"""K in MPa, and alpha."""
_F1 = {"franki": 2.5, "cfa": 2.0, "root": 2.0, "grouted": 2.0}
_BORED = (0.85, 0.6, 0.5)
_DECOURT = {
    "precast": ((1.0, 1.0, 1.0), (1.0, 1.0, 1.0)),
    "franki": ((1.0, 1.0, 1.0), (1.0, 1.0, 1.0)),
    "bored": (_BORED, (0.8, 0.65, 0.5)),
    "bored-fluid": (_BORED, (0.9, 0.75, 0.6)),
    "cfa": ((0.3, 0.3, 0.3), (1.0, 1.0, 1.0)),
    "root": (_BORED, (1.5, 1.5, 1.5)),
    "grouted": ((1.0, 1.0, 1.0), (3.0, 3.0, 3.0)),
}
"""alpha and beta, each in clay, silt and sand. Strauss piles and caissons count as bored."""
_SHAFT_COUNTS_TO_50 = ("precast", "franki", "bored-fluid")
_UPLIFT_SHARE = 0.7


@dataclass(frozen=True)
class Resistance:
    """Ultimate, of a pile of one length."""

    method: str
    length: float
    tip: float
    shaft: float

    @property
    def allowable(self) -> float:
        whole = (self.tip + self.shaft) / nbr6122.GLOBAL_FACTOR
        return min(whole, self.tip / 4 + self.shaft / 1.3) if self.method == "decourt" else whole

    @property
    def allowable_uplift(self) -> float:
        return _UPLIFT_SHARE * self.shaft / nbr6122.GLOBAL_FACTOR


def _perimeter(section: Section) -> float:
    return math.pi * section.diameter if isinstance(section, Circle) else 2 * sum(section.size)


def _passed(borehole: Borehole, top: float, bottom: float) -> Iterator[tuple[int, Reading, float]]:
    """Each reading between two depths, with the thickness of its soil there."""
    above = 0.0
    for index, reading in enumerate(borehole.readings):
        thickness, above = min(reading.depth, bottom) - max(above, top), reading.depth
        if thickness > 0:
            yield index, reading, thickness


def aoki_velloso(shaft: Shaft, borehole: Borehole, section: Section, length: float) -> Resistance:
    bottom = shaft.head_depth + length
    f1 = 1 + min(section.size) / 800 if shaft.type == "precast" else _F1.get(shaft.type, 3.0)
    at_tip = borehole.readings[borehole.index_at(bottom)]
    friction = sum(
        math.prod(AOKI_VELLOSO[reading.soil]) * min(reading.blows, MOST_BLOWS) * thickness
        for _, reading, thickness in _passed(borehole, shaft.head_depth, bottom)
    )
    tip = AOKI_VELLOSO[at_tip.soil][0] * min(at_tip.blows, MOST_BLOWS) / f1 * section.area
    return Resistance("aoki", length, tip, friction * _perimeter(section) / (2 * f1))


def _family(soil: str) -> int:
    return ("argila", "silte", "areia").index(soil.split()[0])


def decourt_quaresma(
    shaft: Shaft, borehole: Borehole, section: Section, length: float
) -> Resistance:
    """The tip takes the mean of three readings, and the shaft the mean of those above them."""
    bottom, (alphas, betas) = shaft.head_depth + length, _DECOURT.get(shaft.type, _DECOURT["bored"])
    index, most = borehole.index_at(bottom), 50 if shaft.type in _SHAFT_COUNTS_TO_50 else 15
    around, soil = borehole.readings[max(index - 1, 0) : index + 2], borehole.readings[index].soil
    tip_blows = sum(min(reading.blows, MOST_BLOWS) for reading in around) / len(around)
    c = (0.12, 0.25 if soil.startswith("silte areno") else 0.2, 0.4)[_family(soil)]
    passed = list(_passed(borehole, shaft.head_depth, bottom))
    counted = [each for each in passed if each[0] < index - 1] or passed[:1]
    blows = sum(min(max(r.blows, 3), most) * t for _, r, t in counted) / sum(t for *_, t in counted)
    lengths = sum(betas[_family(reading.soil)] * thickness for _, reading, thickness in passed)
    tip = alphas[_family(soil)] * c * tip_blows * section.area
    return Resistance(
        "decourt", length, tip, 0.01 * (blows / 3 + 1) * lengths * _perimeter(section)
    )


def resistances(shaft: Shaft, section: Section, length: float) -> tuple[Resistance, Resistance]:
    borehole, bottom = shaft.soil.borehole, shaft.head_depth + length
    assert borehole is not None
    borehole.require_depth(bottom, "the pile's tip is")
    if borehole.index_at(bottom) + 1 == len(borehole.readings):
        borehole.require_depth(borehole.depth + 1000, "the tip's resistance needs a reading")
    return (
        decourt_quaresma(shaft, borehole, section, length),
        aoki_velloso(shaft, borehole, section, length),
    )


def counted(shaft: Shaft, both: tuple[Resistance, Resistance]) -> list[Resistance]:
    """Those that the pile has to satisfy."""
    return [each for each in both if shaft.axial_method in ("lesser", each.method)]


def against_depth(shaft: Shaft, section: Section) -> list[tuple[Resistance, Resistance]]:
    """With the tip at each reading that has another below it."""
    readings = shaft.soil.borehole.readings[:-1] if shaft.soil.borehole else ()
    lengths = (reading.depth - shaft.head_depth for reading in readings)
    return [resistances(shaft, section, length) for length in lengths if length >= 1000]


def lengths_that_carry(shaft: Shaft, section: Section, push: float, pull: float) -> list[float]:
    """Ascending. `push` and `pull` are working loads."""
    return [
        both[0].length
        for both in against_depth(shaft, section)
        if all(r.allowable >= push and r.allowable_uplift >= pull for r in counted(shaft, both))
    ]
