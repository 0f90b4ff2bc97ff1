"""Adds caps and their parts to a document."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import FreeCAD

from PileCapWorkbench.document.cap import PileCap, caps_in
from PileCapWorkbench.document.column import Column
from PileCapWorkbench.document.feature import adopt, columns_of
from PileCapWorkbench.document.layout import set_pile_count
from PileCapWorkbench.document.pile import Pile
from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.document.reading import cached_design, design_of, read_cap
from PileCapWorkbench.document.reinforcement import Reinforcement
from PileCapWorkbench.document.truss import Truss
from solvers.errors import errors_of
from solvers.geometry.polygon import X_AXIS
from solvers.model import column as model
from solvers.model.cap import Cap
from solvers.model.layouts import FREE

_GAP_BETWEEN_CAPS = 1000.0
_GAP_BETWEEN_COLUMNS = 200.0


@contextmanager
def transaction(document: Any, name: str) -> Iterator[None]:
    """One step of Undo, recomputed, or rolled back if it raises."""
    document.openTransaction(name)
    try:
        yield
        document.recompute()
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def _append_column(cap: DocumentObject, column: model.Column) -> DocumentObject:
    label = f"{cap.Label} column {len(columns_of(cap)) + 1}"
    added = adopt(cap, Column.create(cap.Document, label))
    Column.write(added, column)
    cap.MoreColumns = [*cap.MoreColumns, added]
    return added


def _add_cap(document: Any, cap: Cap, free_x: float) -> DocumentObject:
    obj = PileCap.create(document, cap.name)
    PileCap.write(obj, cap)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), cap.rotation)
    obj.Placement = FreeCAD.Placement(FreeCAD.Vector(*(cap.at or (free_x, 0, 0))), turn)
    obj.Column = Column.create(document, f"{obj.Label} column")
    Column.write(obj.Column, cap.column)
    for column in cap.more_columns:
        _append_column(obj, column)
    obj.Piles = [Pile.create(document, f"{obj.Label} pile 1")]
    Pile.write(obj.Piles[0], cap.piles)
    set_pile_count(obj, cap.piles.count)
    for pile, position in zip(obj.Piles, cap.piles.positions, strict=True):
        Pile.follow_layout(pile, position)
    obj.Bars = Reinforcement.create(document, f"{obj.Label} bars")
    Reinforcement.write(obj.Bars, cap.reinforcement)
    obj.Truss = Truss.create(document, f"{obj.Label} truss")
    return obj


def add_caps(document: Any, caps: Sequence[Cap]) -> list[DocumentObject]:
    """Caps without a position go in a row along x, after those already there."""
    spans = []
    for cap in caps:
        with errors_of(f'cap "{cap.name}"'):
            spans.append(cached_design(replace(cap, at=None, rotation=0.0)).outline.span(X_AXIS))
    drawn = [each.Shape.BoundBox.XMax for each in caps_in(document) if not each.Shape.isNull()]
    edge, added = max(drawn, default=None), []
    with transaction(document, "Add pile caps"):
        for cap, (low, high) in zip(caps, spans, strict=True):
            free_x = 0.0 if edge is None else round(edge + _GAP_BETWEEN_CAPS - low, -1)
            added.append(_add_cap(document, cap, free_x))
            reach = added[-1].Placement.Base.x + high
            edge = reach if edge is None else max(edge, reach)
    return added


def add_column(cap: DocumentObject) -> DocumentObject:
    """A copy of the last one, with its loads, beyond the others along x."""
    columns = read_cap(cap).columns
    edge, last = max(column.span(X_AXIS)[1] for column in columns), columns[-1]
    x = edge + _GAP_BETWEEN_COLUMNS + last.at[0] - last.span(X_AXIS)[0]
    with transaction(cap.Document, "Add column"):
        return _append_column(cap, replace(last, at=(round(x, -1), last.at[1])))


def add_pile(cap: DocumentObject) -> DocumentObject:
    """Beyond the others along x, which frees the layout."""
    piles = read_cap(cap).piles
    x, y = max(piles.positions)
    with transaction(cap.Document, "Add pile"):
        cap.Layout = FREE
        set_pile_count(cap, piles.count + 1)
        cap.Piles[-1].X, cap.Piles[-1].Y = x + 3 * max(piles.section.size), y
    return cap.Piles[-1]


def add_schedule(cap: DocumentObject) -> DocumentObject:
    design_of(cap)
    with transaction(cap.Document, "Bar schedule"):
        if not cap.Schedule:
            cap.Schedule = adopt(cap, cap.Document.addObject("Spreadsheet::Sheet", "Schedule"))
            cap.Schedule.Label = f"{cap.Label} schedule"
    return cap.Schedule
