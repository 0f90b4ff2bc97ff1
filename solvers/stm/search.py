"""Finds each load case's truss, with the column's node no deeper than it has to be."""

import math
from collections.abc import Iterator

import numpy as np

from solvers.cap.nodes import (
    DEEPEST_COLUMN_NODE,
    ColumnPieces,
    column_node_area,
    pile_node_area,
)
from solvers.cap.truss import Setting
from solvers.codes import nbr6118
from solvers.errors import InputError
from solvers.geometry.segments import Floats
from solvers.stm.ground import Ground, ground_structure
from solvers.stm.loading import loadings
from solvers.stm.programme import Programme
from solvers.stm.solution import Solution

NODE_DEPTHS = tuple(DEEPEST_COLUMN_NODE * step / 6 for step in range(1, 7))
_DEEP_BEAM_ARM = 0.6
"""Of the span: the lever arm of a deep beam, however tall."""


def _longest_lever_arm(setting: Setting, pieces: ColumnPieces) -> float:
    """A very tall cap does not use its height: its flattest strut is kept to NBR's steepest."""
    piles = setting.cap.piles
    runs = np.linalg.norm(np.array(piles.positions)[:, None] - pieces.points, axis=2).min(axis=1)
    span = min(piles.gaps, default=max(piles.section.size))
    arm = max(nbr6118.STEEPEST_STRUT * float(runs.max()), _DEEP_BEAM_ARM * span)
    return math.inf if piles.is_single else arm


class Search:
    def __init__(self, setting: Setting, pieces: ColumnPieces) -> None:
        self._setting, self._pieces, cap = setting, pieces, setting.cap
        self._longest_arm = _longest_lever_arm(setting, pieces)
        self._pile_areas = np.array(
            [
                pile_node_area(cap, setting.outline, pile, setting.levels.ties)
                for pile in range(cap.piles.count)
            ]
        )
        self._programmes: dict[tuple[float, bool], tuple[Programme, Floats, Floats]] = {}

    def _nodes(self, ground: Ground, depth: float) -> tuple[Floats, Floats]:
        """Each node's area and limit. The weight's node stands for the whole cap."""
        cap, fck, pieces = self._setting.cap, self._setting.cap.concrete.strength, self._pieces
        columns = np.array(
            [
                column_node_area(cap, self._setting.outline, index, depth)
                for index in range(len(cap.columns))
            ]
        )
        loaded = np.concatenate(
            [
                self._pile_areas.repeat(ground.strands) / ground.strands,
                columns[pieces.owners] * pieces.shares,
            ]
        )
        areas = np.concatenate([loaded, [np.inf], loaded])[: len(ground.points)]
        with_ties = nbr6118.fcd2 if ground.strands == 1 else nbr6118.fcd3
        limits = np.full(len(areas), with_ties(fck, cap.fcd))
        limits[ground.supports : ground.weight_node] = nbr6118.fcd1(fck, cap.fcd)
        return areas, limits

    def _programme(self, depth: float, is_full: bool) -> tuple[Programme, Floats, Floats]:
        if (depth, is_full) not in self._programmes:
            setting, cap, bottom = (
                self._setting,
                self._setting.cap,
                self._setting.levels.highest_ties,
            )
            top = cap.height - max(depth / 2, setting.levels.top_ties * is_full)
            top = float(np.clip(top, bottom + cap.height / 20, bottom + self._longest_arm))
            ground = ground_structure(
                cap.piles, self._pieces, setting.outline.centroid, bottom, top, is_full
            )
            areas, limits = self._nodes(ground, depth)
            unknown = (math.inf,) * len(cap.piles.pattern.bands)
            bands = (*(setting.provided or unknown), *(setting.provided_on_top or unknown))
            programme = Programme(ground, areas * limits, [cap.fyd * area for area in bands])
            self._programmes[depth, is_full] = programme, areas, limits
        return self._programmes[depth, is_full]

    def at_depth(self, case_index: int, depth: float) -> list[Solution]:
        """With the plain structure if that can carry the case."""
        setting, case = self._setting, self._setting.cases[case_index]
        for is_full in (False, True):
            programme, areas, limits = self._programme(depth, is_full)
            ground, found = programme.ground, []
            for loading in loadings(setting, self._pieces, case, np.ptp(ground.points[:, 2])):
                lifts = loading.forces[:, 2]
                is_pulled = (
                    lifts[: ground.supports].min() < -1 or lifts[ground.supports :].max() > 1
                )
                sizes = None if is_pulled and not is_full else programme.solve(loading)
                if sizes is None:
                    break
                found.append(Solution(setting, programme, depth, areas, limits, loading, sizes))
            else:
                return found
        raise InputError("", "no truss in this cap can carry it", f'load "{case.name}"')

    def _is_deep_enough(self, solution: Solution) -> bool:
        cap, (force, depth, width) = self._setting.cap, solution.top_compression
        limit = nbr6118.fcd1(cap.concrete.strength, cap.fcd)
        use = solution.node_uses[solution.worst_node(at_column=True)]
        return bool(max(use, force / (depth * width * limit)) <= 1 + 1e-9)

    def solutions(self) -> Iterator[Solution]:
        """The heaviest cases go first, and lighter ones keep the depth that those needed."""
        cases, step = self._setting.cases, 0
        for index in sorted(range(len(cases)), key=lambda i: -round(max(cases[i].design), 3)):
            found = self.at_depth(index, NODE_DEPTHS[step] * self._setting.depth)
            while step + 1 < len(NODE_DEPTHS) and not all(map(self._is_deep_enough, found)):
                step += 1
                found = self.at_depth(index, NODE_DEPTHS[step] * self._setting.depth)
            yield from found
