"""Finds bars that run through one another."""

import numpy as np

from solvers.geometry.segments import segment_distances
from solvers.model.bars import Bar

TOLERANCE = 1.0
"""Overlaps up to this many mm are contact: bends are measured as chords."""
NUDGES = (0.0, *(side * 4.0 * step for step in range(1, 31) for side in (1, -1)))
"""The sideways moves that a bar tries, to miss those already placed."""
_CHORDS_PER_BEND = 4


class PlacedBars:
    """Bars in the order they were placed, with the worst overlap among them."""

    def __init__(self) -> None:
        self.bars: list[Bar] = []
        self.worst_overlap = 0.0
        self.worst_roles = ("", "")
        self._segments = np.empty((0, 2, 3))
        self._low = np.empty((0, 3))
        self._high = np.empty((0, 3))
        self._radii = np.empty(0)
        self._owners = np.empty(0, dtype=int)

    @staticmethod
    def _segments_of(bar: Bar) -> np.ndarray:
        path = bar.path(_CHORDS_PER_BEND)
        return np.stack([path[:-1], path[1:]], axis=1)

    def overlap(self, bar: Bar, half: int | None = None) -> tuple[float, str]:
        """How deep `bar` would cut into the placed bars, and the role of the one it cuts.

        `half` is 0 or 1 for only that end of a bar that is bent alike at both.
        """
        segments, radius = self._segments_of(bar), bar.diameter / 2
        if half is not None:
            segments = segments[:: -1 if half else 1][: len(segments) // 2 + 1]
        low, high = segments.min(axis=1) - radius, segments.max(axis=1) + radius
        near = np.flatnonzero(np.all((self._low < high.max(0)) & (self._high > low.min(0)), axis=1))
        boxes_meet = (self._low[near] < high[:, None]) & (self._high[near] > low[:, None])
        own, others = np.nonzero(boxes_meet.all(axis=2))
        if not own.size:
            return 0.0, ""
        others = near[others]
        distances = segment_distances(segments[own], self._segments[others])
        depths = radius + self._radii[others] - distances
        return max(float(depths.max()), 0.0), self.bars[self._owners[others[depths.argmax()]]].role

    def add(self, *bars: Bar) -> None:
        for bar in bars:
            self._add(bar)

    def _add(self, bar: Bar) -> None:
        depth, other_role = self.overlap(bar)
        if depth > self.worst_overlap:
            self.worst_overlap, self.worst_roles = depth, (other_role, bar.role)
        segments, radius = self._segments_of(bar), bar.diameter / 2
        self._segments = np.concatenate([self._segments, segments])
        self._low = np.concatenate([self._low, segments.min(axis=1) - radius])
        self._high = np.concatenate([self._high, segments.max(axis=1) + radius])
        self._radii = np.concatenate([self._radii, np.full(len(segments), radius)])
        self._owners = np.concatenate([self._owners, np.full(len(segments), len(self.bars))])
        self.bars.append(bar)
