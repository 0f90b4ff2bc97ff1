"""FreeCAD runs this file; it runs the tests beside it once the GUI is up."""

import contextlib
import os
import sys

import pytest
from PySide import QtCore


def run():
    folder, status = os.environ["PILECAP_INSIDE_GUI"], 1
    try:
        # Before any test has run: starting FreeCAD with the workbench must not have loaded them.
        assert not {"scipy", "matplotlib"} & sys.modules.keys()
        with open(1, "w", 1, closefd=False) as out, contextlib.redirect_stdout(out):
            status = pytest.main([folder, "-v", "--capture=no", "-p", "no:faulthandler"])
    finally:
        os._exit(status)


QtCore.QTimer.singleShot(0, run)
