"""Input widgets that each edit one property of a document object."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui

from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.gui.qt import QtCore, QtWidgets
from PileCapWorkbench.gui.translation import tr
from PileCapWorkbench.gui.widgets import choice_box, choose
from PileCapWorkbench.preferences import FORCE_UNIT
from solvers.model.units import FORCE

_HIDDEN = "Hidden"


def _length_box() -> Any:
    """FreeCAD's own, which follows the unit scheme."""
    box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
    box.setProperty("unit", "mm")
    box.setProperty("singleStep", 5.0)
    return box


def _is_of(value: object, unit: object) -> bool:
    return isinstance(value, FreeCAD.Units.Quantity) and bool(value.Unit == unit)


class Field:
    """`source` gives the object afresh, since a new layout may replace a cap's piles."""

    def __init__(
        self, source: Callable[[], DocumentObject], name: str, on_edit: Callable[[], None]
    ) -> None:
        self.source, self.name, self._on_edit = source, name, on_edit
        obj, value = source(), getattr(source(), name)
        self._force_unit = FreeCAD.Units.Quantity(f"{FORCE.units[FORCE_UNIT.get()]} N").Value
        if _is_of(value, FreeCAD.Units.Length):
            self.widget, signal = _length_box(), "valueChanged(double)"
        elif _is_of(value, FreeCAD.Units.Force):
            # Some unit schemes have no force, and FreeCAD's box then turns the value to zero.
            self.widget = QtWidgets.QDoubleSpinBox(
                suffix=f" {FORCE_UNIT.get()}", decimals=1, maximum=1e5, singleStep=10
            )
            signal = "valueChanged(double)"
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
        elif _is_of(value, FreeCAD.Units.Force):
            widget.setValue(value.Value / self._force_unit)
        elif _is_of(value, FreeCAD.Units.Length):
            widget.setProperty("rawValue", value.Value)
        else:
            widget.setProperty("checked" if isinstance(value, bool) else "value", value)
        widget.blockSignals(False)
        self._shown = widget.property("text")

    def _write(self, value: Any) -> None:
        obj = self.source()
        if isinstance(self.widget, QtWidgets.QComboBox):
            value = self.widget.currentData()
        elif _is_of(getattr(obj, self.name), FreeCAD.Units.Force):
            value *= self._force_unit
        elif _is_of(getattr(obj, self.name), FreeCAD.Units.Length):
            # On losing the focus, a box sends back the value that it has rounded for show.
            if (
                self.widget.property("text") == self._shown
                or value == getattr(obj, self.name).Value
            ):
                return
            self._shown = self.widget.property("text")
        setattr(obj, self.name, value)
        self._on_edit()
