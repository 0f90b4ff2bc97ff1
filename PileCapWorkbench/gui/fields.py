"""Input widgets that each edit one property of a document object."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui

from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.gui.qt import QtCore, QtWidgets
from PileCapWorkbench.gui.translation import tr
from PileCapWorkbench.gui.widgets import choice_box, choose

_HIDDEN = "Hidden"


def quantity_box(unit: str) -> Any:
    """FreeCAD's own, which follows the unit scheme."""
    box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
    box.setProperty("unit", unit)
    box.setProperty("singleStep", 5.0)
    return box


class Field:
    """`source` gives the object afresh, since a new layout may replace a cap's piles."""

    def __init__(
        self, source: Callable[[], DocumentObject], name: str, on_edit: Callable[[], None]
    ) -> None:
        self.source, self.name, self._on_edit = source, name, on_edit
        obj, value = source(), getattr(source(), name)
        if isinstance(value, FreeCAD.Units.Quantity):
            self.widget, signal = (
                quantity_box("mm" if value.Unit == FreeCAD.Units.Length else "kN"),
                "valueChanged(double)",
            )
        elif isinstance(value, bool):
            self.widget, signal = QtWidgets.QCheckBox(), "toggled(bool)"
        elif isinstance(value, int):
            self.widget, signal = QtWidgets.QSpinBox(maximum=100), "valueChanged(int)"
        else:
            self.widget, signal = (
                choice_box(obj.getEnumerationsOfProperty(name), value),
                "currentIndexChanged(int)",
            )
        self.widget.setToolTip(tr(obj.getDocumentationOfProperty(name)))
        self.refresh()
        QtCore.QObject.connect(self.widget, QtCore.SIGNAL(signal), self._write)

    @property
    def is_in_use(self) -> bool:
        return _HIDDEN not in self.source().getEditorMode(self.name)

    def refresh(self) -> None:
        obj, widget = self.source(), self.widget
        value = getattr(obj, self.name)
        widget.setEnabled(self.name not in dict(obj.ExpressionEngine))
        if widget.hasFocus():
            return
        widget.blockSignals(True)
        if isinstance(widget, QtWidgets.QComboBox):
            choose(widget, value)
        elif isinstance(value, FreeCAD.Units.Quantity):
            widget.setProperty("rawValue", value.Value)
        else:
            widget.setProperty("checked" if isinstance(value, bool) else "value", value)
        widget.blockSignals(False)

    def _write(self, value: Any) -> None:
        obj = self.source()
        if isinstance(self.widget, QtWidgets.QComboBox):
            value = self.widget.currentData()
        # On losing the focus, a box sends the value back as it has rounded it for show.
        old = getattr(obj, self.name)
        if (
            hasattr(old, "Unit")
            and FreeCAD.Units.Quantity(value, old.Unit).UserString == old.UserString
        ):
            return
        setattr(obj, self.name, value)
        self._on_edit()
