"""What the commands that import and export files do."""

import FreeCADGui

from PileCapWorkbench import api
from PileCapWorkbench.document.factory import add_items
from PileCapWorkbench.document.feature import is_exportable
from PileCapWorkbench.document.reading import design_of
from PileCapWorkbench.document.result import Result
from PileCapWorkbench.gui import widgets
from PileCapWorkbench.gui.editing import present, the_document
from PileCapWorkbench.gui.qt import QtWidgets
from PileCapWorkbench.gui.selection import selected, the_cap

TABLES = "Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)"


def import_project() -> None:
    if path := widgets.path_to_open("Import project", "PileCap project (*.toml)"):
        present(api.import_project(the_document(), path)[0])


def import_boreholes() -> None:
    if path := widgets.path_to_open("Import boreholes", TABLES):
        boreholes = api.read_boreholes(path)
        present(add_items(the_document(), boreholes)[0])


def export_project() -> None:
    if path := widgets.path_to_save("Export project", {"PileCap project": "toml"}):
        api.export_project(selected(is_exportable), path)


def export_schedule() -> None:
    designs = [each.Proxy.design(each) for each in selected()]
    if path := widgets.path_to_save("Export bar schedule", {"CSV": "csv"}):
        api.write_schedule(designs, path)


def export_vtu() -> None:
    result = the_cap().Result
    if result is None or result.OutOfDate:
        raise api.InputError("", "the cap has no current result; analyse it first")
    window = FreeCADGui.getMainWindow()
    if folder := QtWidgets.QFileDialog.getExistingDirectory(window, "Folder for the VTU files"):
        api.write_vtu(Result.states(result), folder)


def export_abaqus() -> None:
    cap = the_cap()
    design = design_of(cap)
    if path := widgets.path_to_save("Export Abaqus deck", {"Abaqus deck": "inp"}):
        api.write_abaqus_deck(design, path, cap.CellSize.Value or cap.Mesh, cap.LoadCase or None)
