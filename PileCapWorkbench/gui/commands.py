"""The workbench's commands."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import FreeCAD
import FreeCADGui

from PileCapWorkbench import api
from PileCapWorkbench.document.factory import add_column, add_pile
from PileCapWorkbench.document.feature import columns_of
from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.document.reading import design_of, judged_design
from PileCapWorkbench.document.result import Result
from PileCapWorkbench.gui.comparison_dialog import ComparisonDialog
from PileCapWorkbench.gui.load_dialog import LoadDialog
from PileCapWorkbench.gui.panel import show_panel, the_panel
from PileCapWorkbench.gui.qt import QtCore, QtWidgets, icon_path
from PileCapWorkbench.gui.selection import current_cap, selected_caps
from PileCapWorkbench.gui.starting_caps import LAYOUT_TITLES, starting_cap
from PileCapWorkbench.messages import reporting_errors

_PROJECT_FILES = "PileCap project (*.toml)"


@dataclass(frozen=True)
class Command:
    icon: str
    text: str
    tip: str
    action: Callable[[], None]
    is_active: Callable[[], object] = lambda: True

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return bool(self.is_active())

    def Activated(self) -> None:
        with reporting_errors():
            self.action()


def _present(cap: DocumentObject) -> None:
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(cap)
    show_panel()
    view = FreeCADGui.getDocument(cap.Document.Name).mdiViewsOfType("Gui::View3DInventor")
    for each in view[:1]:
        each.viewIsometric()
        each.fitAll()


def _new_cap(layout: str) -> None:
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    number = next(n for n in range(1, 10**6) if not document.getObjectsByLabel(f"B{n}"))
    _present(api.add_cap(document, starting_cap(f"B{number}", layout)))


def _the_cap() -> DocumentObject:
    cap = current_cap()
    if cap is None:
        raise api.InputError("", "select one cap first")
    return cap


def _open(dialog: QtWidgets.QDialog) -> None:
    dialog.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    dialog.open()


def _edit_loads() -> None:
    columns = columns_of(_the_cap())
    column = next(
        (each for each in FreeCADGui.Selection.getSelection() if each in columns), columns[0]
    )
    if column is None:
        raise api.InputError("Column", "has been deleted; undo that, or make a new cap")
    _open(LoadDialog(column))


def _compare() -> None:
    design = design_of(_the_cap())
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        _open(ComparisonDialog(design))
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


def _add_part(add: Callable[[DocumentObject], DocumentObject]) -> None:
    part = add(_the_cap())
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(part)


def _check() -> None:
    FreeCAD.ActiveDocument.recompute()
    show_panel()


def _analyse() -> None:
    show_panel().runner.start(_the_cap())


def _schedule() -> None:
    for cap in selected_caps():
        sheet = api.add_schedule_sheet(cap)
    sheet.ViewObject.doubleClicked()


def _ask_where_to_save(title: str, kinds: str, suffix: str) -> str:
    document = FreeCAD.ActiveDocument
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, "", kinds)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(str(Path(document.FileName).parent / f"{document.Label}.{suffix}"))
    return dialog.selectedFiles()[0] if dialog.exec_() else ""


def _export_schedule() -> None:
    designs = [judged_design(cap) for cap in selected_caps()]
    if path := _ask_where_to_save("Export bar schedule", "CSV (*.csv)", "csv"):
        api.write_schedule(designs, path)


def _export_project() -> None:
    if path := _ask_where_to_save("Export project", _PROJECT_FILES, "toml"):
        api.export_project(selected_caps(), path)


def _export_vtu() -> None:
    result = _the_cap().Result
    if result is None or result.OutOfDate:
        raise api.InputError("", "the cap has no current result; analyse it first")
    window = FreeCADGui.getMainWindow()
    if folder := QtWidgets.QFileDialog.getExistingDirectory(window, "Folder for the VTU files"):
        api.write_vtu(Result.states(result), folder)


def _export_abaqus() -> None:
    cap = _the_cap()
    design = design_of(cap)
    if path := _ask_where_to_save("Export Abaqus deck", "Abaqus deck (*.inp)", "inp"):
        api.write_abaqus_deck(design, path, cap.CellSize.Value or cap.Mesh, cap.LoadCase or None)


def _import_project() -> None:
    window = FreeCADGui.getMainWindow()
    if path := QtWidgets.QFileDialog.getOpenFileName(window, "Import project", "", _PROJECT_FILES)[
        0
    ]:
        _present(api.import_project(FreeCAD.ActiveDocument or FreeCAD.newDocument(), path)[0])


NEW_CAPS = {
    f"PileCap_New{layout.title().replace('-', '')}": Command(
        f"new-{layout}",
        f"Cap on {title}",
        "Add a designed cap; then edit its properties and those of its piles and column",
        functools.partial(_new_cap, layout),
    )
    for layout, title in LAYOUT_TITLES.items()
}


class NewCapMenu:
    """One button that drops down to every layout."""

    def GetCommands(self) -> tuple[str, ...]:
        return tuple(NEW_CAPS)

    def GetDefaultCommand(self) -> int:
        return list(LAYOUT_TITLES).index("2")

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": "New cap", "ToolTip": "Add a designed cap on any layout of piles"}


COMMANDS = {
    "PileCap_New": NewCapMenu(),
    "PileCap_AddColumn": Command(
        "add-column",
        "Add column",
        "Add another column to the cap; load cases of one name act together",
        functools.partial(_add_part, add_column),
        selected_caps,
    ),
    "PileCap_AddPile": Command(
        "add-pile",
        "Add pile",
        "Add one pile to the cap; place it with its X and Y",
        functools.partial(_add_part, add_pile),
        selected_caps,
    ),
    "PileCap_LoadCases": Command(
        "loads",
        "Load cases...",
        "Edit the load cases on the selected column",
        _edit_loads,
        selected_caps,
    ),
    "PileCap_Check": Command(
        "check", "Check", "Show the checks, with formulas and sources", _check, selected_caps
    ),
    "PileCap_Compare": Command(
        "compare",
        "Compare methods...",
        "Show the cap by every method and node limit, and the largest load that it carries",
        _compare,
        selected_caps,
    ),
    "PileCap_Analyse": Command(
        "analyse",
        "Analyse",
        "Mesh the cap with its bars, push it to failure in CalculiX and show how it fails",
        _analyse,
        lambda: selected_caps() and not the_panel().runner.is_busy,
    ),
    "PileCap_Schedule": Command(
        "schedule",
        "Bar schedule",
        "Open the bar schedule as a spreadsheet",
        _schedule,
        selected_caps,
    ),
    "PileCap_ExportSchedule": Command(
        "export-schedule",
        "Export schedule...",
        "Write the bars of the selected caps, or of all, to a CSV file",
        _export_schedule,
        selected_caps,
    ),
    "PileCap_ExportVtu": Command(
        "export-vtu",
        "Export results for ParaView...",
        "Write each step of the analysis as a VTU file",
        _export_vtu,
        selected_caps,
    ),
    "PileCap_ExportAbaqus": Command(
        "export-abaqus",
        "Export Abaqus deck...",
        "Write the model with damage-plasticity concrete. Such decks have not been run in Abaqus",
        _export_abaqus,
        selected_caps,
    ),
    "PileCap_Import": Command(
        "import", "Import project...", "Add the caps of a project file", _import_project
    ),
    "PileCap_Export": Command(
        "export",
        "Export project...",
        "Write the selected caps, or all, to a project file",
        _export_project,
        selected_caps,
    ),
}
