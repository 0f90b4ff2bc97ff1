"""The forces on the truss's nodes, which balance exactly."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from solvers.cap.nodes import ColumnPieces, quadrant_offset
from solvers.cap.reactions import CaseReactions, rigid_cap_reactions, shared_shears
from solvers.cap.truss import Setting
from solvers.geometry.segments import Floats
from solvers.model.piles import Piles
from solvers.model.sections import Circle


@lru_cache(maxsize=16)
def support_offsets(piles: Piles) -> Floats:
    """From a pile's axis to its nodes.

    A pile in a line is two halves and a single pile four quarters, so that their heads can take
    the moment that axial reactions cannot.
    """
    signs = [(0, -1), (0, 1)] if piles.in_line else [(0, 0)]
    if piles.is_single:
        signs = [(-1, -1), (-1, 1), (1, -1), (1, 1)]
    section, axes = piles.section, piles.pattern.axes
    reach = [
        quadrant_offset(section.diameter) if isinstance(section, Circle) else section.reach(a) / 2
        for a in axes
    ]
    return np.array(signs) * reach @ np.array(axes)


def support_points(piles: Piles) -> Floats:
    return (np.array(piles.positions)[:, None] + support_offsets(piles)).reshape(-1, 2)


@dataclass(frozen=True, eq=False)
class Loading:
    case: CaseReactions
    points: Floats
    """In plan: the supports, the columns' pieces, and last the weight's node."""
    forces: Floats
    """By (node, axis), with z up."""


def _loading(
    setting: Setting, pieces: ColumnPieces, case: CaseReactions, lever_arm: float, weight: float
) -> Loading:
    cap, piles = setting.cap, setting.cap.piles
    # A horizontal load overturns the cap over its whole height; the truss spans only its lever arm.
    down = np.append(pieces.forces(cap, case.columns, cap.height - lever_arm), weight)
    pushes = np.array([(load.Hx, load.Hy) for load in case.columns])[pieces.owners]
    pushes = np.vstack([pushes * pieces.shares[:, None], (0.0, 0.0)])
    loaded, supports = np.vstack([pieces.points, setting.outline.centroid]), support_points(piles)
    (x, y), line = setting.outline.centroid, piles.pattern.axes[0] if piles.in_line else None
    reactions = case.from_column + weight * np.array(
        rigid_cap_reactions(piles.positions, 1.0, y, x, line)
    )
    unbalanced = down @ loaded + lever_arm * pushes.sum(axis=0) - reactions @ piles.positions
    offsets = support_offsets(piles)
    couples = offsets @ np.linalg.pinv(offsets.T @ offsets, rcond=1e-10) @ unbalanced / piles.count
    up = (reactions[:, None] / len(offsets) + couples).ravel()
    at_supports = np.column_stack([-shared_shears(supports, pushes, loaded), up])
    forces = np.vstack([at_supports, np.column_stack([pushes, -down])])
    return Loading(case, np.vstack([supports, loaded]), forces)


def loadings(
    setting: Setting, pieces: ColumnPieces, case: CaseReactions, lever_arm: float
) -> Iterator[Loading]:
    """Half the weight at the cap's centre bends it as much as all of it spread out would.

    The rest goes straight into the piles. Where piles are pulled the weight may relieve the top
    ties, so the case is also taken without it.
    """
    yield _loading(setting, pieces, case, lever_arm, case.weight / 2)
    if case.weight and min(case.from_column) < 0:
        yield _loading(setting, pieces, case, lever_arm, 0.0)
