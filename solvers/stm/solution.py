"""One load case's truss, and what it asks of the steel and the concrete."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.cap.nodes import column_node
from solvers.cap.outline import cap_axes
from solvers.cap.truss import Member, Setting, Strut
from solvers.codes import nbr6118
from solvers.geometry.polygon import bearing, left_of
from solvers.geometry.segments import Floats
from solvers.stm.ground import Ground, Kind
from solvers.stm.loading import Loading
from solvers.stm.programme import Programme

_NOTHING = 1e-7
_SLIGHT = 0.05
"""A strut or a tie with less than this share of its node's load does not count."""
_ANY_DIRECTION = (1 + math.sqrt(2)) / 2
"""The most that an orthogonal mesh needs each way for a unit tension, whatever its direction."""
_ROLES = {Kind.BAND: "main", Kind.TOP_BAND: "top_ties"}


@dataclass(frozen=True, eq=False)
class Solution:
    setting: Setting
    programme: Programme
    node_depth: float
    areas: Floats
    limits: Floats
    """Of each node: its area in plan, and its stress where no top tie meets it."""
    loading: Loading
    sizes: Floats
    """Of the members' forces."""

    @property
    def ground(self) -> Ground:
        return self.programme.ground

    @property
    def case(self) -> str:
        return self.loading.case.name

    @property
    def lever_arm(self) -> float:
        return float(np.ptp(self.ground.points[:, 2]))

    @cached_property
    def _is_used(self) -> np.ndarray:
        return self.sizes > _NOTHING * np.abs(self.loading.forces).sum()

    def _of_kind(self, *kinds: Kind) -> Floats:
        return self.sizes * (np.isin(self.ground.kinds, kinds) & self._is_used)

    @cached_property
    def band_forces(self) -> Floats:
        """The bottom bands, then the top ones."""
        return self.programme.band_forces(self.sizes * self._is_used)

    @cached_property
    def node_forces(self) -> Floats:
        return self.programme.node_forces @ self.sizes

    @cached_property
    def node_limits(self) -> Floats:
        """A column's node that anchors a top tie is no longer one of struts alone."""
        ground, cap = self.ground, self.setting.cap
        pulls = np.bincount(
            ground.ends.ravel(), self._of_kind(Kind.TOP_MESH).repeat(2), len(ground.points)
        )
        with_ties = np.minimum(self.limits, nbr6118.fcd3(cap.concrete.strength, cap.fcd))
        return np.where(pulls > _SLIGHT * self.node_forces, with_ties, self.limits)

    @cached_property
    def node_uses(self) -> Floats:
        return self.node_forces / self.areas / self.node_limits

    def worst_node(self, at_column: bool) -> int:
        owners, piles = self.ground.owners, self.ground.piles.count
        chosen = owners >= piles if at_column else (owners >= 0) & (owners < piles)
        return int(np.where(chosen, self.node_uses, -1).argmax())

    def contact_stress(self, at_column: bool) -> float:
        """On the section itself, without spreading."""
        ground, cap = self.ground, self.setting.cap
        if not at_column:
            share = cap.piles.section.area / ground.strands
            return float(self.node_forces[: ground.supports].max() / share)
        areas = np.array([column.section.area for column in cap.columns])[ground.pieces.owners]
        forces = self.node_forces[ground.supports : ground.weight_node]
        return float(np.max(forces / (areas * ground.pieces.shares)))

    @cached_property
    def top_compression(self) -> tuple[float, float, float]:
        """Force, depth and width of the most stressed vertical section through a column's node."""
        ground, cap, found = self.ground, self.setting.cap, []
        depth, top = 2 * (cap.height - ground.points[:, 2].max()), ground.points[:, 2].max()
        is_level = ground.points[ground.ends[:, 0], 2] == top
        sizes = self._of_kind(Kind.STRUT) * is_level
        for index, column in enumerate(cap.columns):
            own = np.any(ground.owners[ground.ends] == ground.piles.count + index, axis=1)
            parts = column_node(cap, self.setting.outline, index, self.node_depth)
            is_round = len(parts[0].corners) > 8
            first = ground.piles.pattern.axes[0] if is_round else bearing(column.rotation)
            for axis in (first, left_of(first)):
                ends = np.sort(ground.points[ground.ends[own], :2] @ axis, axis=1)
                places = np.unique(
                    np.round(ground.pieces.points[ground.pieces.owners == index] @ axis, 3)
                )
                cuts = np.concatenate([places - 1.0, places + 1.0])[:, None]
                thrusts = sizes[own] * np.abs(ground.directions[own, :2] @ axis)
                force = float((((ends[:, 0] < cuts) & (ends[:, 1] > cuts)) @ thrusts).max())
                across = [c for p in parts if p.corners for c in p.span(left_of(axis))]
                found.append((force, float(depth), max(across) - min(across)))
        return max(found, key=lambda each: each[0] / each[2])

    @cached_property
    def struts(self) -> list[Strut]:
        """The resultant from each column or pile head into each node of another, if it matters."""
        ground, groups = self.ground, dict[tuple[int, int], list[int]]()
        for member in np.flatnonzero(ground.is_inclined & self._is_used).tolist():
            lower, upper = ground.owners[ground.ends[member]].tolist()
            if upper >= 0:
                groups.setdefault((lower, upper), []).append(member)
        found, least = [], _SLIGHT * np.abs(self.loading.forces[: ground.supports, 2]).max()
        for (lower, _), members in groups.items():
            lifts = self.sizes[members] * ground.directions[members, 2]
            if lifts.sum() > least * ground.strands:
                foot, head = np.average(ground.points[ground.ends[members]], 0, lifts).tolist()
                force = lifts.sum() * math.dist(foot, head) / self.lever_arm
                found.append(Strut(lower, tuple(foot), tuple(head), float(force), self.case))
        return found

    @cached_property
    def angle(self) -> float:
        """Of the flattest strut, in degrees."""
        run = max((math.dist(s.foot[:2], s.head[:2]) for s in self.struts), default=0.0)
        return math.degrees(math.atan2(self.lever_arm, run))

    def spread_tension(self, on_top: bool) -> Floats:
        """Per mm, across each of the cap's axes, from the ties that do not lie along a band.

        Each spreads over the cap's height, or its width if that is less.
        """
        ground, cap = self.ground, self.setting.cap
        mesh, band = (Kind.TOP_MESH, Kind.TOP_BAND) if on_top else (Kind.MESH, Kind.BAND)
        axes, skews = np.array(cap_axes(cap)), ground.skews
        cosines = np.abs(ground.directions[:, :2] @ axes.T)
        needs = self._of_kind(mesh)[:, None] * cosines * cosines.sum(axis=1, keepdims=True)
        across = self._of_kind(band) * skews * (skews + np.sqrt(1 - skews**2))
        needs += np.outer(across, (0.0, 1.0) if cap.piles.in_line else (_ANY_DIRECTION,) * 2)
        ties = np.flatnonzero(needs.any(axis=1))
        if not ties.size:
            return np.zeros(2)
        width = min(cap.height, *(self.setting.outline.extent(axis) for axis in cap_axes(cap)))
        starts, vectors = ground.points[ground.ends[ties, 0]], ground.vectors[ties]
        samples = np.vstack([starts + step * vectors for step in (0.01, 0.25, 0.5, 0.75, 0.99)])
        offsets = samples[:, None] - starts
        along = np.sum(offsets * vectors, axis=2) / ground.lengths[ties] ** 2
        beside = np.linalg.norm(offsets - along[..., None] * vectors, axis=2)
        return (((along > 0) & (along < 1) & (beside < width / 2)) @ needs[ties]).max(
            axis=0
        ) / width

    @property
    def share_in_bands(self) -> float:
        """Of the bottom ties' force times length. Stirrups are not bending steel."""
        in_bands = self._of_kind(Kind.BAND) @ self.ground.lengths
        outside = self._of_kind(Kind.MESH) @ self.ground.lengths * (self.ground.strands == 1)
        return float(in_bands / (in_bands + outside)) if outside else 1.0

    @property
    def pile_pull(self) -> float:
        """For all the bars of one pile, were each part of it pulled as hard as the worst."""
        return float(self._of_kind(Kind.PILE_BARS).max() * self.ground.strands)

    @property
    def column_pulls(self) -> list[float]:
        ground = self.ground
        pulls = np.maximum(self.loading.forces[ground.supports : ground.weight_node, 2], 0)
        return np.bincount(ground.pieces.owners, np.round(pulls, -1)).tolist()

    def members(self) -> Iterator[Member]:
        ground = self.ground
        for i in np.flatnonzero(self._is_used).tolist():
            start, end = map(tuple, ground.points[ground.ends[i]].tolist())
            size, kind = float(self.sizes[i]), Kind(ground.kinds[i])
            if kind is Kind.STRUT:
                yield Member(start, end, -size, float(self.node_uses[ground.ends[i]].max()))
            else:
                role = _ROLES.get(kind, kind.name.lower())
                yield Member(start, end, size, steel=(role, int(ground.bands[i])))
