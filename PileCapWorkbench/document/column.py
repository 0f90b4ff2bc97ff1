"""The Column object. Each load case is a group of properties, so that expressions reach it."""

import re
from collections.abc import Sequence
from typing import Any

from PileCapWorkbench.document import member
from PileCapWorkbench.document.feature import Feature
from PileCapWorkbench.document.properties import DocumentObject, Property
from solvers.errors import InputError, errors_of
from solvers.model import column as model
from solvers.model.column import LOAD_KINDS, MOST_LOAD_CASES, LoadCase
from solvers.model.sections import WALL_SHAPES, Walls

_MOMENT_HINT = "FreeCAD may show it as energy: 1 kJ is 1 kN.m"
_CASE_FIELDS = ("Name", "Kind", "N", "Mx", "My", "Hx", "Hy")


def _case_properties(number: int) -> tuple[Property, ...]:
    prefix, group = f"Load{number}", f"Load {number}"
    return (
        Property("String", f"{prefix}Name", group, "Name of the load combination"),
        Property("Enumeration", f"{prefix}Kind", group, "Design loads are factored", LOAD_KINDS),
        Property("Force", f"{prefix}N", group, "Axial force, positive in compression"),
        Property("Moment", f"{prefix}Mx", group, f"Positive loads the piles on +y. {_MOMENT_HINT}"),
        Property("Moment", f"{prefix}My", group, f"Positive loads the piles on +x. {_MOMENT_HINT}"),
        Property("Force", f"{prefix}Hx", group, "Horizontal force towards +x"),
        Property("Force", f"{prefix}Hy", group, "Horizontal force towards +y"),
    )


def _declared_cases(obj: DocumentObject) -> int:
    return sum(bool(re.fullmatch(r"Load\d+Kind", name)) for name in obj.PropertiesList)


class Column(Feature):
    PROPERTIES = (
        Property("Enumeration", "Section", "Section", "In plan", (*member.SHAPES, *WALL_SHAPES)),
        *member.MEMBER_PROPERTIES,
        Property("Distance", "Thickness", "Section", "Of the walls of an L or a U"),
        Property("Distance", "OffsetX", "Column", "Of its centroid, from the cap's origin"),
        Property("Distance", "OffsetY", "Column", "Of its centroid, from the cap's origin"),
        Property("Angle", "Rotation", "Column", "Of the section; the loads stay in the cap's axes"),
        Property("Distance", "Height", "Column", "Above the cap; 0 draws a short stub"),
        Property("Integer", "LoadCases", "Column", "How many load combinations there are"),
    )

    @classmethod
    def properties(cls, obj: DocumentObject) -> Sequence[Property]:
        numbers = range(1, _declared_cases(obj) + 1)
        return (*cls.PROPERTIES, *(each for n in numbers for each in _case_properties(n)))

    def show_properties_in_use(self, obj: DocumentObject) -> None:
        member.show_sizes_in_use(obj)
        obj.setEditorMode("Thickness", 0 if obj.Section in WALL_SHAPES else 2)
        if 1 <= obj.LoadCases <= MOST_LOAD_CASES:
            self._show_cases(obj)

    def edited(self, obj: DocumentObject, name: str) -> None:
        if name == "Section" and obj.Section in WALL_SHAPES and not obj.Thickness:
            obj.Thickness = min(obj.SizeX.Value, obj.SizeY.Value) / 3
        if name in ("Section", "LoadCases"):
            self.show_properties_in_use(obj)

    @staticmethod
    def _show_cases(obj: DocumentObject) -> None:
        """Cases past the count are hidden and kept: typing 12 passes through 1."""
        declared = _declared_cases(obj)
        for number in range(1, max(declared, obj.LoadCases) + 1):
            for each in _case_properties(number):
                if number > declared:
                    each.declare(obj)
                obj.setEditorMode(each.name, 0 if number <= obj.LoadCases else 2)
            if number > declared:
                setattr(obj, f"Load{number}Name", f"Case {number}")

    @classmethod
    def read_loads(cls, obj: DocumentObject) -> list[tuple[Any, ...]]:
        """The arguments of each LoadCase as they stand, valid or not."""
        values, count = cls.values(obj), min(obj.LoadCases, _declared_cases(obj))
        return [
            tuple(values[f"Load{number}{field}"] for field in _CASE_FIELDS)
            for number in range(1, count + 1)
        ]

    @classmethod
    def read(cls, obj: DocumentObject) -> model.Column:
        if not 1 <= obj.LoadCases <= min(MOST_LOAD_CASES, _declared_cases(obj)):
            raise InputError("LoadCases", f"must be from 1 to {MOST_LOAD_CASES}")
        loads = []
        for number, arguments in enumerate(cls.read_loads(obj), start=1):
            with errors_of(f"load {number}"):
                loads.append(LoadCase(*arguments))
        values = cls.values(obj)
        walls = [values[name] for name in ("Section", "SizeX", "SizeY", "Thickness")]
        return model.Column(
            Walls(*walls) if obj.Section in WALL_SHAPES else member.read_section(values),
            tuple(loads),
            (values["OffsetX"], values["OffsetY"]),
            values.optional("BarDiameter"),
            values["BarCount"],
            values.optional("Height"),
            member.read_concrete(values),
            values["Rotation"],
        )

    @classmethod
    def write_loads(cls, obj: DocumentObject, loads: Sequence[LoadCase]) -> None:
        obj.LoadCases = len(loads)
        values = cls.values(obj)
        for number, load in enumerate(loads, start=1):
            given = vars(load).values()
            values.set(**{f"Load{number}{k}": v for k, v in zip(_CASE_FIELDS, given, strict=True)})

    @classmethod
    def write(cls, obj: DocumentObject, column: model.Column) -> None:
        values = cls.values(obj)
        member.write_member(values, column)
        values.set(
            OffsetX=column.at[0],
            OffsetY=column.at[1],
            Height=column.height,
            Rotation=column.rotation,
            Thickness=getattr(column.section, "thickness", None),
        )
        cls.write_loads(obj, column.loads)
