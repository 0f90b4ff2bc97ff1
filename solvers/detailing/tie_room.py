"""The room that a cage leaves for its ties: layers, tiers, and the width of each band."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from solvers.codes import nbr6118, nbr7480
from solvers.detailing.bending import axis_radius, basic_anchorage, hook_leg, trimmed_leg
from solvers.detailing.dowels import Dowel
from solvers.detailing.rows import Row, SecondaryRows, bend_room, roof_level, thickness
from solvers.geometry.polygon import Point, Polygon, dot, left_of, moved, opposite
from solvers.geometry.segments import segment_distances
from solvers.model.cap import Cap
from solvers.model.layouts import Band
from solvers.model.piles import Piles

_WIDTH_STEP = 5.0
_LEAST_GAP_BETWEEN_TIERS = 20.0  # NBR 6118, 18.3.2.2


def strip_width(piles: Piles, band: Band) -> float:
    return nbr6118.BAND_WIDTH_IN_PILE_WIDTHS * 2 * piles.section.reach(left_of(band.direction))


@lru_cache(maxsize=64)
def band_layers(piles: Piles, outline: Polygon) -> tuple[int, ...]:
    """Bands that cross lie in different layers, and as few layers as a greedy choice finds."""
    bands = piles.pattern.bands
    chords = np.array([outline.chord(band.middle, band.direction) for band in bands])
    chords, count = np.pad(chords, ((0, 0), (0, 0), (0, 1))), len(bands)
    gaps = segment_distances(chords.repeat(count, axis=0), np.tile(chords, (count, 1, 1)))
    strips = np.array([strip_width(piles, band) for band in bands])
    crosses = gaps.reshape(count, count) < (strips[:, None] + strips) / 2 + 20

    def layered(order: Sequence[int]) -> tuple[int, ...]:
        layers: dict[int, int] = {}
        for i in order:
            taken = {layer for other, layer in layers.items() if crosses[i, other]}
            layers[i] = min(set(range(count)) - taken)
        return tuple(layers[i] for i in range(count))

    def first_parallel(i: int) -> int:
        return next(
            j for j, b in enumerate(bands) if abs(dot(b.direction, bands[i].direction)) > 0.999
        )

    return min(map(layered, (range(count), sorted(range(count), key=first_parallel))), key=max)


@dataclass(frozen=True)
class TieRoom:
    """The space that the rest of the cage leaves for ties of one diameter.

    Heights are measured from the ties' own face. Bars that do not fit side by side lie in tiers.
    """

    cap: Cap
    outline: Polygon
    secondary: SecondaryRows
    diameter: float
    tiers: int
    given_height: float
    """The mean of the axes, or zero to rest on the bars beneath."""
    is_on_top: bool = False
    faces_other_ties: bool = False
    dowels: tuple[Dowel, ...] = ()

    @cached_property
    def layers(self) -> tuple[int, ...]:
        return band_layers(self.cap.piles, self.outline)

    @cached_property
    def pitch(self) -> float:
        """Between bars side by side, with room for a lap if they may need one."""
        longest = max(
            math.dist(*self.outline.chord(b.middle, b.direction))
            for b in self.cap.piles.pattern.bands
        )
        is_lapped = longest + 24 * self.diameter > nbr7480.STOCK_LENGTH
        return (1 + is_lapped) * self.diameter + nbr6118.clear_spacing(self.diameter)

    @cached_property
    def _tier_height(self) -> float:
        gap = max(self.diameter, _LEAST_GAP_BETWEEN_TIERS)
        return max((1 + max(self.layers)) * self.diameter, self.diameter + gap)

    @cached_property
    def stack(self) -> float:
        """The thickness of all the ties."""
        return (self.tiers - 1) * self._tier_height + (1 + max(self.layers)) * self.diameter

    @property
    def lowest_height(self) -> float:
        cap, rows = self.cap, self.secondary
        mesh = sum(row.diameter for row in rows.mesh)
        if self.is_on_top:
            return cap.height - roof_level(cap, rows.stirrups, rows.top) + mesh + self.stack / 2
        return cap.cage_floor + thickness(rows.stirrups) + mesh + self.stack / 2

    @cached_property
    def height(self) -> float:
        return self.given_height or self.lowest_height

    @property
    def innermost_layer(self) -> float:
        """The mean height of the bands that lie on the others."""
        return self.height + max(self.layers) * self.diameter / 2

    def level(self, band: int, tier: int) -> float:
        first = self.height - (self.stack - self.diameter) / 2
        return first + self.layers[band] * self.diameter + tier * self._tier_height

    @cached_property
    def hook_inset(self) -> float:
        rows = self.secondary
        legs = max(thickness(rows.mesh), thickness(rows.top) * rows.top_has_legs)
        if self.is_on_top and rows.top_has_legs:
            legs += bend_room(self.cap, rows.top) / 2
        return self.cap.cover + thickness(rows.skin) + legs + self.diameter / 2

    @cached_property
    def hook_axes(self) -> Polygon:
        return self.outline.inset(self.hook_inset)

    @cached_property
    def hook_leg(self) -> float:
        """The upright leg, cut short under the bars above; zero if not even its bend fits."""
        cap, rows = self.cap, self.secondary
        ceiling = roof_level(cap, rows.stirrups, rows.top)
        if self.faces_other_ties:
            ceiling = cap.height / 2
        headroom = ceiling - self.height - self.stack / 2
        full = hook_leg(cap, self.diameter, nbr6118.HOOK_TAIL_IN_DIAMETERS * self.diameter)
        leg = min(full, headroom)
        return leg if leg >= axis_radius(cap, self.diameter) else 0.0

    @cached_property
    def lb(self) -> float:
        cap = self.cap
        bond = nbr6118.POOR_BOND if self.is_on_top else 1.0
        return basic_anchorage(cap, self.diameter, cap.steel.grade, cap.fyd) / bond

    @cached_property
    def lanes(self) -> tuple["Lane", ...]:
        return tuple(Lane(self, index) for index in range(len(self.layers)))


def _widest_that(holds: Callable[[float], bool], width: float) -> float:
    if holds(width):
        return width
    steps = range(math.ceil(width / _WIDTH_STEP))
    first = bisect_left(steps, True, key=lambda step: holds(width - step * _WIDTH_STEP))
    return max(width - first * _WIDTH_STEP, 0.0)


@dataclass(frozen=True)
class Lane:
    """The room of one band. Its width is measured between the axes of its outer bars."""

    room: TieRoom = field(repr=False)
    index: int
    _overhangs: dict[tuple[float, ...], tuple[float, float]] = field(
        default_factory=dict, compare=False, repr=False
    )

    @property
    def band(self) -> Band:
        return self.room.cap.piles.pattern.bands[self.index]

    @cached_property
    def ends(self) -> tuple[tuple[Point, Point], ...]:
        """Each end of the band, with the direction in which the bars run out past it."""
        band = self.band
        return (band.start, opposite(band.direction)), (band.end, band.direction)

    def overhangs(self, *offsets: float) -> tuple[float, float]:
        """From each end pile's axis to the hooks, for bars of one length at these offsets."""
        if offsets not in self._overhangs:
            self._overhangs[offsets] = self._measured_overhangs(offsets)
        return self._overhangs[offsets]

    def _measured_overhangs(self, offsets: Sequence[float]) -> tuple[float, float]:
        across, inside = left_of(self.band.direction), self.room.hook_axes
        first, second = (
            min(inside.reach(moved(end, across, offset), outward) for offset in offsets)
            for end, outward in self.ends
        )
        length = first + self.band.length + second
        trimmed = (length - trimmed_leg(length, self.room.diameter)) / 2
        return first - trimmed, second - trimmed

    def hook_alpha(self, width: float) -> float:
        """From the least cover normal to the plane of a hook."""
        room, across = self.room, left_of(self.band.direction)
        overhangs = self.overhangs(-width / 2, width / 2)
        hooks = [moved(*end, length) for end, length in zip(self.ends, overhangs, strict=True)]
        cover = min(
            room.outline.reach(at, way) for at in hooks for way in (across, opposite(across))
        )
        return nbr6118.hook_alpha(room.diameter, cover - (width + room.diameter) / 2)

    def hooks_clear_crossing_bands(self, width: float) -> bool:
        """If so, all the bars can have one length."""
        room, own = self.room, self.band
        overhangs = self.overhangs(-width / 2, width / 2)
        for pile, overhang in zip((own.piles[0], own.piles[-1]), overhangs, strict=True):
            straight = overhang - axis_radius(room.cap, room.diameter)
            for other in room.cap.piles.pattern.bands:
                cosine = min(abs(dot(own.direction, other.direction)), 1.0)
                is_too_short = straight * math.sqrt(1 - cosine**2) < width / 2 * (1 + cosine)
                if pile in other.piles and cosine < 0.9 and is_too_short:
                    return False
        return True

    @cached_property
    def widest(self) -> float:
        room, rows, cap = self.room, self.room.secondary, self.room.cap
        groups = rows.stirrups, rows.skin, rows.mesh
        corner = max(room.diameter / 2, *(bend_room(cap, group) for group in groups))
        margin = cap.cover + sum(map(thickness, groups)) + corner
        if not cap.piles.in_line:
            hooks = axis_radius(cap, room.diameter) + (room.tiers - 1) * room.pitch
            margin = max(margin, room.hook_inset + hooks)
        across = left_of(self.band.direction)
        to_face = min(
            room.outline.reach(end, way)
            for end, _ in self.ends
            for way in (across, opposite(across))
        )
        return max(
            min(strip_width(cap.piles, self.band) - room.diameter, 2 * (to_face - margin)), 0
        )

    @cached_property
    def best_width(self) -> float:
        """The widest at which the hooks count in full and the bars have one length."""
        clear = _widest_that(self.hooks_clear_crossing_bands, self.widest)
        return _widest_that(lambda width: self.hook_alpha(width) < 1, clear)

    @cached_property
    def _blocked(self) -> list[tuple[float, float]]:
        """The offsets at which a bar would meet a dowel, in order."""
        room, spans = self.room, list[tuple[float, float]]()
        level = room.cap.height - room.height - room.stack
        crossing = [
            d for d in room.dowels if (d.top > level if room.is_on_top else d.role == "pile")
        ]
        for offset, reach in sorted(
            (self.band.offset(d.at), (d.diameter + room.diameter) / 2) for d in crossing
        ):
            low = spans.pop()[0] if spans and spans[-1][1] > offset - reach else offset - reach
            spans.append((low, offset + reach))
        return [
            (low, high) for low, high in spans if low < self.widest / 2 and high > -self.widest / 2
        ]

    @property
    def is_crossed(self) -> bool:
        return bool(self._blocked)

    def _clear(self, offset: float, way: int) -> float:
        """The nearest offset that way, 1 or -1, at which a bar misses the dowels."""
        return next((span[way > 0] for span in self._blocked if span[0] < offset < span[1]), offset)

    def _packed(self, start: float, count: int, way: int) -> list[float]:
        offsets = [self._clear(start, way)]
        while len(offsets) < count:
            offsets.append(self._clear(offsets[-1] + way * self.room.pitch, way))
        return offsets

    def offsets(self, count: int, width: float) -> list[float]:
        """Of the bars of one tier: as evenly spread as the dowels let them be."""
        even = Row(self.room.diameter, count, (-width / 2, width / 2)).positions
        latest, found = self._packed(width / 2, count, -1)[::-1], list[float]()
        if not self._blocked or latest[0] < -width / 2 - 1e-6:
            return even
        for wanted, last in zip(even, latest, strict=True):
            first = self._clear(found[-1] + self.room.pitch if found else -width / 2, 1)
            near = (min(max(self._clear(wanted, way), first), last) for way in (1, -1))
            found.append(min(near, key=lambda offset: abs(offset - wanted)))
        return found

    @cached_property
    def _in_a_tier(self) -> int:
        most = 1 + math.floor(self.widest / self.room.pitch + 1e-9)
        return max(
            sum(each <= self.widest / 2 + 1e-6 for each in self._packed(-self.widest / 2, most, 1)),
            1,
        )

    def tiers_for(self, count: int) -> int:
        return min(math.ceil(count / self._in_a_tier), self.room.tiers)

    def narrowest(self, count: int) -> float:
        in_a_tier = math.ceil(count / self.tiers_for(count))
        width = (in_a_tier - 1) * self.room.pitch
        while self._blocked and self._packed(-width / 2, in_a_tier, 1)[-1] > width / 2 + 1e-6:
            width = (
                min(width + _WIDTH_STEP, self.widest)
                if width < self.widest
                else width + _WIDTH_STEP
            )
        return width
