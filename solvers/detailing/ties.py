"""The ties: hooked bars in a band over each row of piles, at the bottom and if need be on top."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from solvers.codes import nbr6118
from solvers.detailing.bending import axis_radius, basic_anchorage, bent_bar, hook_leg, trimmed_leg
from solvers.detailing.clashes import NUDGES, TOLERANCE, PlacedBars
from solvers.detailing.rows import Row, SecondaryRows, bend_room, roof_level, thickness
from solvers.geometry.polygon import Point, Polygon, dot, left_of, moved, opposite
from solvers.geometry.segments import segment_distances
from solvers.model.bars import Bar, bar_area
from solvers.model.cap import Cap
from solvers.model.layouts import Band
from solvers.model.piles import Piles

_WIDTH_STEP = 5.0
_CUT_BACK_STEP = 20.0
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

    @cached_property
    def layers(self) -> tuple[int, ...]:
        return band_layers(self.cap.piles, self.outline)

    @property
    def pitch(self) -> float:
        """Between bars side by side."""
        return self.diameter + nbr6118.clear_spacing(self.diameter)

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
    steps = range(math.ceil(width / _WIDTH_STEP))
    first = bisect_left(steps, True, key=lambda step: holds(width - step * _WIDTH_STEP))
    return max(width - first * _WIDTH_STEP, 0.0)


@dataclass(frozen=True)
class Lane:
    """The room of one band. Its width is measured between the axes of its outer bars."""

    room: TieRoom = field(repr=False)
    index: int

    @property
    def band(self) -> Band:
        return self.room.cap.piles.pattern.bands[self.index]

    @property
    def ends(self) -> tuple[tuple[Point, Point], ...]:
        """Each end of the band, with the direction in which the bars run out past it."""
        band = self.band
        return (band.start, opposite(band.direction)), (band.end, band.direction)

    def overhangs(self, *offsets: float) -> tuple[float, float]:
        """From each end pile's axis to the hooks, for bars of one length at these offsets."""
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

    def tiers_for(self, count: int) -> int:
        in_a_tier = 1 + math.floor(self.widest / self.room.pitch + 1e-9)
        return min(math.ceil(count / in_a_tier), self.room.tiers)

    def narrowest(self, count: int) -> float:
        return (math.ceil(count / self.tiers_for(count)) - 1) * self.room.pitch


@dataclass(frozen=True)
class BandTies:
    lane: Lane
    count: int
    width: float

    @property
    def area(self) -> float:
        return self.count * bar_area(self.lane.room.diameter)

    @cached_property
    def alpha(self) -> float:
        return self.lane.hook_alpha(self.width) if self.lane.room.hook_leg else 1.0

    def anchorage_needed(self, required_area: float) -> float:
        room = self.lane.room
        return nbr6118.lb_nec(room.lb, room.diameter, self.alpha, required_area / self.area)

    @cached_property
    def anchorage(self) -> float:
        """The least distance from an end pile's inner face to the outside of the hooks."""
        lane, room = self.lane, self.lane.room
        overhang = min(lane.overhangs(-self.width / 2, self.width / 2))
        nesting = (lane.tiers_for(self.count) - 1) * room.pitch
        to_inner_face = room.cap.piles.section.reach(lane.band.direction)
        return room.diameter / 2 + overhang + to_inner_face - nesting

    def _slots(self) -> Iterator[tuple[int, float]]:
        """Each bar's tier and offset. Upper bars lie over lower ones, to let concrete through."""
        in_a_tier = math.ceil(self.count / self.lane.tiers_for(self.count))
        offsets = Row(
            self.lane.room.diameter, in_a_tier, (-self.width / 2, self.width / 2)
        ).positions
        for tier, first in enumerate(range(0, self.count, in_a_tier)):
            kept = sorted(offsets, key=lambda offset: -abs(offset))[: self.count - first]
            yield from ((tier, offset) for offset in sorted(kept))

    def _bar(self, tier: int, offset: float, overhangs: Sequence[float]) -> Bar:
        lane, room = self.lane, self.lane.room
        across, level = left_of(lane.band.direction), room.level(lane.index, tier)
        first, last = (
            moved(moved(end, across, offset), outward, overhang - tier * room.pitch)
            for (end, outward), overhang in zip(lane.ends, overhangs, strict=True)
        )
        corners = [(*first, level), (*last, level)]
        if room.hook_leg:
            corners = [(*first, level + room.hook_leg), *corners, (*last, level + room.hook_leg)]
        if room.is_on_top:
            corners = [(x, y, room.cap.height - z) for x, y, z in corners]
        role = "top_ties" if room.is_on_top else "main"
        return bent_bar(room.cap, role, lane.index, room.diameter, corners)

    def _threaded(
        self, tier: int, offset: float, shortest: float, placed: PlacedBars
    ) -> Bar | None:
        """As long as it can be, with each hook in a gap between the bars that cross it."""
        overhangs = list(self.lane.overhangs(offset))
        for end in (0, 1):
            for tried in np.arange(overhangs[end], shortest - 1e-6, -_CUT_BACK_STEP).tolist():
                overhangs[end] = tried
                if placed.overlap(self._bar(tier, offset, overhangs), end)[0] <= TOLERANCE / 2:
                    break
            else:
                return None
        return self._bar(tier, offset, overhangs)

    def place(self, placed: PlacedBars, required_area: float) -> None:
        """All of one length if they can be. A hook moves in only as far as its anchorage allows."""
        overhangs, slots = self.lane.overhangs(-self.width / 2, self.width / 2), list(self._slots())
        bars = [self._bar(*slot, overhangs) for slot in slots]
        if all(placed.overlap(bar)[0] <= TOLERANCE / 2 for bar in bars):
            placed.add(*bars)
            return
        room, spare = self.lane.room, max(self.anchorage - self.anchorage_needed(required_area), 0)
        shortest = min(
            min(overhangs), max(min(overhangs) - spare, max(room.cap.piles.section.size) / 2)
        )
        in_a_tier = sum(tier == 0 for tier, _ in slots)
        play = (self.width / max(in_a_tier - 1, 1) - room.pitch) / 2
        for (tier, offset), plain in zip(slots, bars, strict=True):
            tries = (offset + nudge for nudge in NUDGES if abs(nudge) <= max(play, 0))
            found = (
                self._threaded(tier, t, shortest, placed)
                for t in tries
                if 2 * abs(t) <= self.width + 1e-6
            )
            placed.add(next(filter(None, found), plain))


@dataclass(frozen=True)
class Ties:
    """One diameter in all the bands. On top, a band that needs none is left out."""

    room: TieRoom
    bands: tuple[BandTies, ...]

    @property
    def diameter(self) -> float:
        return self.room.diameter

    @property
    def areas(self) -> tuple[float, ...]:
        by_index = {band.lane.index: band.area for band in self.bands}
        return tuple(by_index.get(index, 0.0) for index in range(len(self.room.lanes)))

    def place(self, placed: PlacedBars, required_areas: Sequence[float]) -> None:
        """The inner layers go first, since the hooks of the outer ones have to pass them."""
        for band in sorted(self.bands, key=lambda each: -self.room.layers[each.lane.index]):
            band.place(placed, required_areas[band.lane.index])
