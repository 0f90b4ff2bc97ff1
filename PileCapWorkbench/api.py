"""PileCap's public Python interface, described in docs/python.md. Values are in N, mm and MPa.

Only `add_cap`, `cap_of`, `analyse_in_document`, `add_schedule_sheet`, `import_project` and
`export_project` need FreeCAD.
"""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PileCapWorkbench.exchange.files import write_atomically
from PileCapWorkbench.exchange.project_reader import read_project
from PileCapWorkbench.exchange.project_writer import write_project
from PileCapWorkbench.exchange.schedule_csv import write_schedule
from PileCapWorkbench.exchange.vtu import write_vtu
from solvers.calculix.abaqus_deck import abaqus_deck
from solvers.calculix.analysis import Analysis
from solvers.calculix.failure_result import FailureAnalysis
from solvers.calculix.load_analysis import LoadAnalysis
from solvers.calculix.modes import analyse
from solvers.calculix.programs import Monitor
from solvers.cap.capacity import Capacity, capacity
from solvers.cap.comparison import Comparison, compare_methods
from solvers.cap.design import CapDesign, design_cap
from solvers.errors import CancelledError, InputError, PileCapError, SolverError, errors_of
from solvers.model.cap import Cap
from solvers.model.checks import Check, Status
from solvers.model.column import Column, LoadCase
from solvers.model.materials import Concrete, Factors, Steel
from solvers.model.piles import Piles
from solvers.model.reinforcement import BarRequest, Reinforcement
from solvers.model.sections import Circle, Rectangle, Walls

__all__ = [
    "Analysis",
    "BarRequest",
    "CancelledError",
    "Cap",
    "CapDesign",
    "Capacity",
    "Check",
    "Circle",
    "Column",
    "Comparison",
    "Concrete",
    "Factors",
    "FailureAnalysis",
    "InputError",
    "LoadAnalysis",
    "LoadCase",
    "Monitor",
    "PileCapError",
    "Piles",
    "Rectangle",
    "Reinforcement",
    "SolverError",
    "Status",
    "Steel",
    "Walls",
    "add_cap",
    "add_schedule_sheet",
    "analyse",
    "analyse_in_document",
    "cap_of",
    "capacity",
    "check",
    "compare_methods",
    "export_project",
    "import_project",
    "read_project",
    "write_abaqus_deck",
    "write_project",
    "write_schedule",
    "write_vtu",
]


def check(cap: Cap, method: str | None = None) -> CapDesign:
    """Design whatever `cap` leaves open, and check all of it. `method` overrides the cap's own."""
    with errors_of(f'cap "{cap.name}"'):
        return design_cap(replace(cap, method=method) if method else cap)


def write_abaqus_deck(
    design: CapDesign, path: str | Path, mesh: str | float = "normal", case: str | None = None
) -> None:
    """The model with damage-plasticity concrete. The deck has not been run in Abaqus."""
    with errors_of(f'cap "{design.cap.name}"'):
        deck = abaqus_deck(design, mesh, case)
    write_atomically(Path(path), deck.encode("ascii"))


def add_cap(document: Any, cap: Cap) -> Any:
    """Add a parametric cap, with its piles, column, bars and truss, to a FreeCAD document."""
    from PileCapWorkbench.document.factory import add_caps

    return add_caps(document, [cap])[0]


def cap_of(cap_object: Any) -> Cap:
    """What a document's cap and its parts now describe."""
    from PileCapWorkbench.document.reading import read_cap

    return read_cap(cap_object)


def analyse_in_document(cap_object: Any) -> Any:
    """Run the analysis that a cap's properties ask for, and return its result object."""
    from PileCapWorkbench.document.analysis import AnalysisJob

    job = AnalysisJob(cap_object)
    return job.store(job.run())


def add_schedule_sheet(cap_object: Any) -> Any:
    """The spreadsheet with a cap's bar schedule, which follows the cap from then on."""
    from PileCapWorkbench.document.factory import add_schedule

    return add_schedule(cap_object)


def import_project(document: Any, path: str | Path) -> list[Any]:
    """Add every cap of a project file to a document, or none if one of them is bad."""
    from PileCapWorkbench.document.factory import add_caps

    caps = read_project(path)
    with errors_of(str(path)):
        return add_caps(document, caps)


def export_project(cap_objects: Iterable[Any], path: str | Path) -> None:
    """Write a document's caps, with their positions, to a project file."""
    from PileCapWorkbench.document.reading import read_placed_cap

    write_project([read_placed_cap(each) for each in cap_objects], path)
