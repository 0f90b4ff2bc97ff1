"""What the commands for a whole building do: loads, surveys and studies."""

from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from functools import partial
from pathlib import Path

import FreeCAD
import FreeCADGui

from PileCapWorkbench import api
from PileCapWorkbench.document.analysis import monitor_in_freecad
from PileCapWorkbench.document.feature import owner_of
from PileCapWorkbench.document.pile import Pile
from PileCapWorkbench.document.updating import placed_caps, update_caps
from PileCapWorkbench.exchange import environment
from PileCapWorkbench.exchange.site_output import as_built_lines
from PileCapWorkbench.gui import widgets
from PileCapWorkbench.gui.building_dialog import BuildingDialog
from PileCapWorkbench.gui.editing import the_document
from PileCapWorkbench.messages import reporting_errors
from PileCapWorkbench.preferences import SCHEDULER
from PileCapWorkbench.study.batch import run_with
from PileCapWorkbench.study.runners import cores, in_threads, on_dask


def import_loads() -> None:
    if path := widgets.path_to_open("Import column loads", widgets.TABLES):
        widgets.open_dialog(BuildingDialog(the_document(), path))


def _show_as_built(path: str | None, lost: list[tuple[str, str]]) -> None:
    document = FreeCAD.ActiveDocument
    caps = placed_caps(document)
    surveys = api.read_survey(path, caps, lost)
    with widgets.busy():
        found = [
            api.check_as_built(api.check(cap), surveys[cap.name])
            for cap in caps
            if cap.name in surveys
        ]
    rows = [
        ("" if i else each.design.name, line)
        for each in found
        for i, line in enumerate(as_built_lines(each))
    ]
    failing = [each for each in found if not each.ok]
    summary = (
        f"{len(found) - len(failing)} of {len(found)} surveyed caps hold with the bars as ordered"
    )
    dialog = widgets.show_findings("As built", [summary], [("Cap", "Result"), *rows])

    def apply() -> None:
        with reporting_errors(), widgets.busy():
            update_caps(document, [each.cap_to_build for each in failing])
        dialog.accept()

    if failing:
        dialog.layout().insertWidget(
            2, widgets.button("Rebuild the caps that fail, with their remedies", apply)
        )


def check_survey() -> None:
    if path := widgets.path_to_open("Check a survey", widgets.TABLES):
        _show_as_built(path, [])


def selected_piles() -> list[tuple[str, str]]:
    piles = filter(Pile.describes, FreeCADGui.Selection.getSelection())
    return [
        (cap.Label, str(cap.Piles.index(pile) + 1)) for pile in piles if (cap := owner_of(pile))
    ]


def lose_piles() -> None:
    _show_as_built(None, selected_piles())


def run_study() -> None:
    if not (path := widgets.path_to_open("Run a study", widgets.PROJECTS)):
        return
    study, folder, latest = (
        api.read_study(path),
        Path(path).with_name(f"{Path(path).stem}-results"),
        [(0.0, "")],
    )
    monitor = replace(monitor_in_freecad(), progress=lambda *state: latest.append(state))
    runner = (
        partial(on_dask, address=SCHEDULER.get())
        if SCHEDULER.get()
        else partial(in_threads, workers=cores())
    )
    with (
        widgets.progress_dialog(FreeCADGui.getMainWindow()) as progress,
        ThreadPoolExecutor(1) as thread,
    ):
        future = thread.submit(run_with, runner, study, folder, monitor)
        while not wait([future], 0.05).done:
            try:
                progress(*latest[-1])
            except api.CancelledError:
                monitor.cancel.set()
    results = future.result()
    lines = [f'Wrote "{each}"' for each in results.write(folder)]
    widgets.show_findings("Study", lines, [[str(cell) for cell in row] for row in results.table()])


def doctor() -> None:
    with widgets.busy():
        rows = [
            (e.name, e.version or "not found", e.needed_for, e.detail) for e in environment.survey()
        ]
    widgets.show_findings("What was found", [], [("Name", "Version", "Needed for", ""), *rows])
