"""A table for the load cases of a column or a lone pile."""

from typing import Any

import FreeCADGui

from PileCapWorkbench.document.factory import transaction
from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.exchange.quantities import format_quantity, parse_quantity
from PileCapWorkbench.gui.qt import QtCore, QtWidgets
from PileCapWorkbench.gui.widgets import ok_and_cancel, plain_label, show_error_in
from solvers.errors import InputError, errors_of
from solvers.model.column import LOAD_KINDS, require_load_cases
from solvers.model.units import FORCE, MOMENT

_FIRST_ACTION = 2
_HINT = "Type any unit, such as 62,5 tf. Greyed values follow an expression."


class LoadDialog(QtWidgets.QDialog):
    def __init__(self, column: DocumentObject) -> None:
        super().__init__(FreeCADGui.getMainWindow(), windowTitle=f"Load cases of {column.Label}")
        self.column = column
        self.dimensions = {n: MOMENT if n.startswith("M") else FORCE for n in column.Proxy.ACTIONS}
        self.table = QtWidgets.QTableWidget(0, _FIRST_ACTION + len(self.dimensions))
        headers = (f"{name} ({each.usual_unit})" for name, each in self.dimensions.items())
        self.table.setHorizontalHeaderLabels(["Name", "Kind", *headers])
        self.table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        signs = "; ".join(f"{name}: {tip}" for name, tip in column.Proxy.ACTIONS.items())
        self.message = plain_label(f"{signs}. {_HINT}")
        box = QtWidgets.QDialogButtonBox
        buttons = ok_and_cancel(self)
        buttons.addButton("Add", box.ActionRole).clicked.connect(lambda: self.add_case())
        buttons.addButton("Remove", box.ActionRole).clicked.connect(self._remove_current)
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (self.table, self.message, buttons):
            layout.addWidget(widget)
        self.resize(880, 320)
        for case in column.Proxy.load_rows(column):
            self.add_case(*case)

    def add_case(self, name: str = "", kind: str = LOAD_KINDS[0], *actions: float) -> None:
        row = self.table.rowCount()
        self.table.insertRow(row)
        self.table.setItem(row, 0, QtWidgets.QTableWidgetItem(name or f"Case {row + 1}"))
        kinds = QtWidgets.QComboBox()
        kinds.addItems(LOAD_KINDS)
        kinds.setCurrentText(kind)
        self.table.setCellWidget(row, 1, kinds)
        expressions = dict(self.column.ExpressionEngine) if actions else {}
        for i, (field, dimension) in enumerate(self.dimensions.items()):
            item = QtWidgets.QTableWidgetItem(
                format_quantity(actions[i] if actions else 0, dimension)
            )
            if expression := expressions.get(f"Load{row + 1}{field}"):
                item.setData(QtCore.Qt.UserRole, expression)
                item.setFlags(QtCore.Qt.NoItemFlags)
            self.table.setItem(row, _FIRST_ACTION + i, item)

    def _remove_current(self) -> None:
        self.table.removeRow(self.table.currentRow())

    def _case(self, row: int) -> Any:
        actions = []
        for i, (field, dimension) in enumerate(self.dimensions.items()):
            text = self.table.item(row, _FIRST_ACTION + i).text().strip()
            # A bare number is in the unit that heads its column.
            has_unit = any(character.isalpha() and character not in "eE" for character in text)
            try:
                actions.append(
                    parse_quantity(
                        text if has_unit else f"{text} {dimension.usual_unit}", dimension
                    )
                )
            except ValueError as error:
                raise InputError(field, str(error)) from None
        name, kind = self.table.item(row, 0).text(), self.table.cellWidget(row, 1).currentText()
        return self.column.Proxy.CASE(name.strip(), kind, *actions)

    def _rebind_expressions(self, rows: int) -> None:
        """An expression moves with its row when a row above is removed."""
        for row in range(rows):
            for i, field in enumerate(self.dimensions):
                item = self.table.item(row, _FIRST_ACTION + i)
                expression = item.data(QtCore.Qt.UserRole) if item else None
                self.column.setExpression(f"Load{row + 1}{field}", expression)

    def accept(self) -> None:
        try:
            cases = []
            for row in range(self.table.rowCount()):
                with errors_of(f"row {row + 1}"):
                    cases.append(self._case(row))
            require_load_cases(cases)
        except InputError as error:
            show_error_in(self.message, error)
            return
        rows = max(len(cases), len(self.column.Proxy.load_rows(self.column)))
        with transaction(self.column.Document, "Edit load cases"):
            self.column.Proxy.write_loads(self.column, cases)
            self._rebind_expressions(rows)
        super().accept()
