"""An editable table of load cases, which takes rows pasted from a spreadsheet."""

from typing import Any

from PileCapWorkbench import preferences
from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.exchange.quantities import parse_quantity
from PileCapWorkbench.gui.qt import QtCore, QtGui, QtWidgets
from PileCapWorkbench.gui.translation import tr
from PileCapWorkbench.gui.widgets import choice_box, choose
from solvers.errors import InputError, errors_of
from solvers.model.column import LOAD_KINDS, MOST_LOAD_CASES, require_load_cases
from solvers.model.soil_names import plain_text
from solvers.model.units import FORCE, MOMENT

_FIRST_ACTION = 2
_KINDS = {
    "characteristic": 0,
    "caracteristica": 0,
    "k": 0,
    "design": 1,
    "calculo": 1,
    "de calculo": 1,
    "d": 1,
}
_EXPRESSION, _EXACT = QtCore.Qt.UserRole, QtCore.Qt.UserRole + 1


def _is_a_number(text: str) -> bool:
    return text.strip().lstrip("+-.,\N{MINUS SIGN}")[:1].isdigit()


class LoadTable(QtWidgets.QTableWidget):
    """For a column or a lone pile."""

    edited = QtCore.Signal()

    def __init__(self, loaded: DocumentObject) -> None:
        super().__init__(0, _FIRST_ACTION + len(loaded.Proxy.ACTIONS))
        self.loaded, force = loaded, preferences.FORCE_UNIT.get()
        self.units = {
            name: (MOMENT, f"{force}.m") if name[0] == "M" else (FORCE, force)
            for name in loaded.Proxy.ACTIONS
        }
        self.setHorizontalHeaderLabels(
            [tr("Name"), tr("Kind"), *(f"{n} ({u})" for n, (_, u) in self.units.items())]
        )
        for i, tip in enumerate(loaded.Proxy.ACTIONS.values()):
            self.horizontalHeaderItem(_FIRST_ACTION + i).setToolTip(tr(tip))
        for case in loaded.Proxy.load_rows(loaded):
            self.add_case(*case)
        self.itemChanged.connect(lambda _: self.edited.emit())

    def add_case(self, name: str = "", kind: str = LOAD_KINDS[0], *actions: float) -> None:
        row = self.rowCount()
        self.insertRow(row)
        self.setItem(row, 0, QtWidgets.QTableWidgetItem(name or tr(f"Case {row + 1}")))
        kinds = choice_box(LOAD_KINDS, kind)
        kinds.currentIndexChanged.connect(lambda _: self.edited.emit())
        self.setCellWidget(row, 1, kinds)
        expressions = dict(self.loaded.ExpressionEngine) if actions else {}
        for i, (field, (dimension, unit)) in enumerate(self.units.items()):
            value = actions[i] if actions else 0.0
            item = QtWidgets.QTableWidgetItem(
                tr(f"{round(value / dimension.units[unit], 2) + 0.0:.10g}")
            )
            item.setData(_EXACT, [item.text(), value])
            if expression := expressions.get(f"Load{row + 1}{field}"):
                item.setData(_EXPRESSION, expression)
                item.setFlags(QtCore.Qt.NoItemFlags)
            self.setItem(row, _FIRST_ACTION + i, item)

    def remove_current(self) -> None:
        self.removeRow(self.currentRow())
        self.edited.emit()

    def _paste_row(self, row: int, column: int, cells: list[str]) -> None:
        """From the names' column, a row may leave out its kind, or its name too."""
        if column == 0 and not _is_a_number(cells[0]):
            self.item(row, 0).setText(cells.pop(0))
        if column <= 1 and cells and (kind := _KINDS.get(plain_text(cells[0]))) is not None:
            choose(self.cellWidget(row, 1), LOAD_KINDS[kind])
            cells.pop(0)
        for i, text in zip(
            range(max(column, _FIRST_ACTION), self.columnCount()), cells, strict=False
        ):
            if not self.item(row, i).data(_EXPRESSION):
                self.item(row, i).setText(text or "0")

    def paste(self, text: str) -> None:
        """From the current cell on. A row of headers is pasted too, since its units may differ, and
        is refused until it is removed."""
        lines = [line for line in text.splitlines() if line.strip()][: MOST_LOAD_CASES + 1]
        first, column = max(self.currentRow(), 0), max(self.currentColumn(), 0)
        for row, line in enumerate(lines, start=first):
            if row >= self.rowCount():
                self.add_case()
            self._paste_row(row, column, [cell.strip() for cell in line.split("\t")])

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QtGui.QKeySequence.Paste):
            self.paste(QtWidgets.QApplication.clipboard().text())
        else:
            super().keyPressEvent(event)

    def _action(self, row: int, i: int, field: str) -> float:
        item, (dimension, unit) = self.item(row, _FIRST_ACTION + i), self.units[field]
        text, (shown, exact) = item.text().strip(), item.data(_EXACT)
        if text == shown:
            return float(exact)
        has_unit = any(character.isalpha() and character not in "eE" for character in text)
        try:
            return parse_quantity(text if has_unit else f"{text} {unit}", dimension)
        except ValueError as error:
            raise InputError(field, str(error)) from None

    def cases(self) -> list[Any]:
        cases = []
        for row in range(self.rowCount()):
            with errors_of(f"row {row + 1}"):
                actions = (self._action(row, i, field) for i, field in enumerate(self.units))
                name, kind = self.item(row, 0).text().strip(), self.cellWidget(row, 1).currentData()
                cases.append(self.loaded.Proxy.CASE(name, kind, *actions))
        require_load_cases(cases)
        return cases

    def write(self) -> None:
        """An expression moves with its row when a row above is removed."""
        loaded, cases = self.loaded, self.cases()
        rows = max(len(cases), len(loaded.Proxy.load_rows(loaded)))
        loaded.Proxy.write_loads(loaded, cases)
        for row in range(rows):
            for i, field in enumerate(self.units):
                item = self.item(row, _FIRST_ACTION + i)
                loaded.setExpression(
                    f"Load{row + 1}{field}", item.data(_EXPRESSION) if item else None
                )

    def buttons(self) -> Any:
        row = QtWidgets.QHBoxLayout()
        for title, action in (
            ("Add", self.add_case),
            ("Remove", self.remove_current),
            ("Paste", lambda: self.paste(QtWidgets.QApplication.clipboard().text())),
        ):
            button = QtWidgets.QPushButton(title, autoDefault=False, minimumWidth=40)
            button.clicked.connect(lambda *_, action=action: action())
            row.addWidget(button)
        return row
