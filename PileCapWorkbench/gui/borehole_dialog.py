"""Where an SPT log is typed or pasted."""

import FreeCADGui

from PileCapWorkbench.document.borehole import Borehole
from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.document.transactions import transaction
from PileCapWorkbench.gui.qt import QtWidgets
from PileCapWorkbench.gui.widgets import ok_and_cancel, plain_label, show_error_in
from solvers.errors import InputError


class BoreholeDialog(QtWidgets.QDialog):
    def __init__(self, borehole: DocumentObject) -> None:
        super().__init__(FreeCADGui.getMainWindow(), windowTitle=f"Log of {borehole.Label}")
        self.borehole, self.log = borehole, QtWidgets.QPlainTextEdit("\n".join(borehole.Log))
        self.water = QtWidgets.QDoubleSpinBox(suffix=" m", maximum=100)
        self.water.setValue(borehole.Water.Value / 1000)
        self.dry = QtWidgets.QCheckBox("No water was found")
        self.dry.toggled.connect(self.water.setDisabled)
        self.dry.setChecked(borehole.Dry)
        self.message = plain_label(
            "One line for each reading: depth in metres; blow count; soil. "
            "Three columns can be pasted from a spreadsheet."
        )
        layout = QtWidgets.QFormLayout(self)
        layout.addRow(self.log)
        layout.addRow("Water table", self.water)
        for widget in (self.dry, self.message, ok_and_cancel(self)):
            layout.addRow(widget)
        self.resize(460, 520)

    def accept(self) -> None:
        obj = self.borehole
        try:
            with transaction(obj.Document, "Edit borehole"):
                obj.Log = self.log.toPlainText().replace("\t", "; ").splitlines()
                obj.Water, obj.Dry = 1000 * self.water.value(), self.dry.isChecked()
                Borehole.read(obj)
        except InputError as error:
            show_error_in(self.message, error)
        else:
            super().accept()
