"""Registers the workbench and its commands with FreeCAD."""

import FreeCAD
import FreeCADGui

from PileCapWorkbench import messages
from PileCapWorkbench.document import feature
from PileCapWorkbench.gui.commands import COMMANDS, NEW_CAPS
from PileCapWorkbench.gui.panel import show_panel, the_panel
from PileCapWorkbench.gui.qt import QtCore, QtWidgets, icon_path
from PileCapWorkbench.gui.view_providers import VisibilityKeeper, give_view_provider


class PileCapWorkbench(FreeCADGui.Workbench):
    MenuText = "PileCap"
    ToolTip = "Design, check and analyse reinforced-concrete pile caps"
    Icon = icon_path("cap")

    def Initialize(self) -> None:
        self.appendToolbar("PileCap", list(COMMANDS))
        self.appendMenu("Pile&Cap", list(COMMANDS))

    def Activated(self) -> None:
        show_panel()

    def Deactivated(self) -> None:
        if not the_panel().runner.is_busy:
            the_panel().hide()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _show_error(text: str) -> None:
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow(), windowTitle="PileCap")
    box.setIcon(QtWidgets.QMessageBox.Warning)
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(text)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()


def register() -> None:
    feature.view_hooks.append(give_view_provider)
    FreeCAD.addDocumentObserver(VisibilityKeeper())
    messages.listeners.append(_show_error)
    # Registered now, not with the toolbar: a double click needs them in any workbench.
    for name, command in (*NEW_CAPS.items(), *COMMANDS.items()):
        FreeCADGui.addCommand(name, command)
    FreeCADGui.addWorkbench(PileCapWorkbench())
