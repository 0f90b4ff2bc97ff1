"""The finite-element model of a designed cap under one load case, ready for a deck."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers.calculix.embedding import EmbeddedBars, embed
from solvers.calculix.solid_mesh import SolidMesh
from solvers.calculix.supports import Supports, pile_supports
from solvers.cap.design import CapDesign
from solvers.cap.reactions import CaseReactions
from solvers.geometry.polygon import Point, Polygon, bearing, heading, moved
from solvers.geometry.segments import Floats
from solvers.model.bars import Bar
from solvers.model.cap import Cap
from solvers.model.sections import Circle, ColumnSection, Walls

_STUB_BAR_AXIS_DEPTH = 45.0
_PILE_BAR_ANCHORAGE = 30.0  # diameters


@dataclass(frozen=True, eq=False)
class FeModel:
    cap: Cap
    mesh: SolidMesh
    steel: EmbeddedBars
    supports: Supports
    column_loads: Floats
    weight_loads: Floats
    """Forces by (node, axis)."""
    held_dofs: tuple[int, ...] = ()
    """On the planes of symmetry of a folded model."""

    @property
    def loads(self) -> Floats:
        return self.column_loads + self.weight_loads


def _around_a_rectangle(part: Polygon, count: int) -> list[Point]:
    """The corners first."""
    lengths, gaps = [math.dist(a, b) for a, b in part.sides], [1, 1, 1, 1]
    for _ in range(count - 4):
        gaps[max((0, 2, 1, 3), key=lambda i: lengths[i] / gaps[i])] += 1
    return [
        moved(a, heading(a, b), length * step / parts)
        for (a, b), length, parts in zip(part.sides, lengths, gaps, strict=True)
        for step in range(parts)
    ]


def _around(section: ColumnSection, at: Point, count: int, rotation: float = 0.0) -> list[Point]:
    """Bar positions near the faces. Each wall of an L or a U has at least its four corner bars."""
    narrowest = section.thickness if isinstance(section, Walls) else min(section.size)
    depth = min(_STUB_BAR_AXIS_DEPTH, narrowest / 4)
    if isinstance(section, Circle):
        ways = (bearing(360 * (i + 0.5) / count) for i in range(count))
        return [moved(at, way, section.diameter / 2 - depth) for way in ways]
    return [
        point
        for whole, part in zip(section.parts(), section.parts(-depth), strict=True)
        for point in _around_a_rectangle(
            part.placed(bearing(rotation), at), round(count * whole.area / section.area)
        )
    ]


def _stub_bars(design: CapDesign, mesh: SolidMesh) -> Iterator[Bar]:
    """Straight. They belong to the columns and the piles, so the cap's schedule leaves them out."""
    cap, piles = design.cap, design.cap.piles
    for row, column in enumerate(cap.columns):
        if column.bar_diameter:
            levels = design.tie_height, float(mesh.levels[-1])
            for x, y in _around(column.section, column.at, column.bar_count, column.rotation):
                yield Bar("column", row, column.bar_diameter, tuple((x, y, z) for z in levels), 0)
    if piles.bar_diameter:
        foot = float(mesh.levels[0])
        # The truss ties a pulled pile to the top of the cap.
        anchorage = math.inf if design.truss.pile_bars else _PILE_BAR_ANCHORAGE * piles.bar_diameter
        top = min(piles.embedment + anchorage, cap.height - cap.cover)
        for row, at in enumerate(piles.positions):
            for x, y in _around(piles.section, at, piles.bar_count):
                yield Bar("pile", row, piles.bar_diameter, ((x, y, foot), (x, y, top)), 0)


def _column_loads(cap: Cap, mesh: SolidMesh, case: CaseReactions) -> Floats:
    """A plane distribution of pressure on each stub's top that gives the loads at its base."""
    loads, stub = np.zeros_like(mesh.points), mesh.levels[-1] - cap.height
    for index, (column, load) in enumerate(zip(cap.columns, case.columns, strict=True)):
        nodes, shares = mesh.end_face(cap.piles.count + index, is_top=True)
        basis = np.column_stack([np.ones(len(nodes)), mesh.points[nodes, :2] - column.at])
        resultants = [load.N, load.My - load.Hx * stub, load.Mx - load.Hy * stub]
        plane = np.linalg.solve(basis.T @ (shares[:, None] * basis), resultants)
        loads[nodes] = np.column_stack(
            [shares * load.Hx, shares * load.Hy, -shares * (basis @ plane)]
        )
    return loads


def _weight_loads(cap: Cap, mesh: SolidMesh, weight: float) -> Floats:
    heights = mesh.centres[:, 2]
    volumes = mesh.nodal_volumes((heights > 0) & (heights < cap.height))
    return np.outer(volumes / volumes.sum(), (0.0, 0.0, -weight))


def build_model(design: CapDesign, case: CaseReactions, mesh: SolidMesh) -> FeModel:
    cap = design.cap
    return FeModel(
        cap,
        mesh,
        embed(mesh, [*design.bars, *_stub_bars(design, mesh)]),
        pile_supports(cap, mesh),
        _column_loads(cap, mesh, case),
        _weight_loads(cap, mesh, case.weight),
    )
