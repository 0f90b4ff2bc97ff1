"""Small widgets and prompts that several dialogs use."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from PileCapWorkbench.gui.qt import QtCore, QtWidgets


def plain_label(text: str = "") -> Any:
    """Qt would otherwise take a name such as <b>x</b> for markup."""
    label = QtWidgets.QLabel()
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setText(text)
    label.setWordWrap(True)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return label


def show_error_in(label: Any, error: Exception) -> None:
    label.setText(str(error))
    label.setStyleSheet("color: #e0353f")


def fill_table(table: Any, rows: Sequence[Sequence[str]]) -> None:
    """The first row holds the headers."""
    table.clear()
    table.setColumnCount(len(rows[0]))
    table.setHeaderLabels(list(rows[0]))
    for row in rows[1:]:
        QtWidgets.QTreeWidgetItem(table, list(row))


def text_table(rows: Sequence[Sequence[str]]) -> Any:
    table = QtWidgets.QTreeWidget(rootIsDecorated=False, alternatingRowColors=True)
    fill_table(table, rows)
    table.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
    return table


def ok_and_cancel(dialog: Any) -> Any:
    box = QtWidgets.QDialogButtonBox
    buttons = box(box.Ok | box.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def open_dialog(dialog: Any) -> None:
    dialog.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    dialog.open()


@contextmanager
def busy() -> Iterator[None]:
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


def choice_to_save(title: str, endings: Mapping[str, str]) -> tuple[str, str]:
    """The path, empty if cancelled, and which of the kinds of file was chosen."""
    document, kinds = FreeCAD.ActiveDocument, {f"{k} (*.{end})": k for k, end in endings.items()}
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, "", ";;".join(kinds))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(next(iter(endings.values())))
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(endings[kinds[kind]]))
    dialog.selectFile(str(Path(document.FileName).parent / document.Label))
    if not dialog.exec_():
        return "", ""
    return dialog.selectedFiles()[0], kinds.get(dialog.selectedNameFilter(), "")


def path_to_save(title: str, endings: Mapping[str, str]) -> str:
    return choice_to_save(title, endings)[0]


def path_to_open(title: str, kinds: str) -> str:
    return QtWidgets.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), title, "", kinds)[0]
