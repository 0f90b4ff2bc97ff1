"""Qt under one name for FreeCAD 0.20, whose shim has no QtWidgets, and for later versions."""

from pathlib import Path

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:
    from PySide2 import QtWidgets

__all__ = ["QtCore", "QtGui", "QtWidgets", "icon_path"]


def icon_path(name: str) -> str:
    """An installed package has the icons inside it; a clone, beside it."""
    package = Path(__file__).resolve().parents[1]
    return str(
        (package if (package / "icons").is_dir() else package.parent) / "icons" / f"{name}.svg"
    )
