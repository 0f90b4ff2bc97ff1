"""The task panel, the dialogs for a building, preferences and the translation, in the real GUI."""

import FreeCAD
import FreeCADGui
import pytest

from PileCapWorkbench import api, preferences
from PileCapWorkbench.gui import commands, editing, widgets, workbench
from PileCapWorkbench.gui.building_dialog import BuildingDialog
from PileCapWorkbench.gui.panel import the_panel
from PileCapWorkbench.gui.preference_page import PreferencePage
from PileCapWorkbench.gui.qt import QtCore, QtWidgets
from tests.gui.support import shown, wait
from tests.support import EXAMPLES, example, with_column


def task(command):
    FreeCADGui.runCommand(command)
    wait()
    return editing.opened[0]


def type_in(panel, name, value):
    panel.fields[name][0].widget.setProperty("rawValue", float(value))
    wait(lambda: not panel.timer.isActive())


def test_three_clicks_to_a_checked_cap_in_one_step_of_undo():
    panel = task("PileCap_NewCap")
    panel.layouts["6"].click()
    panel.accept()
    document = FreeCAD.ActiveDocument
    assert (len(document.PileCap.Piles), document.PileCap.OK, document.UndoCount) == (6, True, 1)
    document.undo()
    assert document.Objects == []


def test_the_preview_is_live_and_cancel_changes_nothing(cap):
    before, names = api.cap_of(cap), sorted(obj.Name for obj in cap.Document.Objects)
    panel = task("PileCap_EditCap")
    panel.fields["pile.AllowableLoad"][0].widget.setValue(100)
    panel.preview()
    assert (panel.uses.bars[0].value(), panel.uses.hint.text()) == (
        100,
        "Use more, wider or longer piles.",
    )
    panel.layouts["4"].click()
    panel.pile_number.setValue(3)
    type_in(panel, "pile.X", 470)
    assert (cap.Layout, api.cap_of(cap).piles.positions[2]) == ("free", (470, 400))
    type_in(panel, "cap.Height", 10)
    assert (panel.accept(), panel.uses.verdict.text()) == (False, "BAD INPUT")
    panel.reject()
    assert (api.cap_of(cap), sorted(obj.Name for obj in cap.Document.Objects), cap.OK) == (
        before,
        names,
        True,
    )


def test_closing_the_document_closes_its_panel(cap):
    task("PileCap_EditCap")
    FreeCAD.closeDocument(cap.Document.Name)
    wait()
    assert not FreeCADGui.Control.activeDialog()


@pytest.mark.parametrize("scheme", range(8))
def test_every_unit_scheme_leaves_the_values_alone(cap, scheme):
    before = api.cap_of(cap)
    FreeCAD.Units.setSchema(scheme)
    try:
        panel = task("PileCap_EditCap")
        for field, _ in panel.fields.values():
            field.widget.setFocus()
            field.widget.clearFocus()
        panel.accept()
    finally:
        FreeCAD.Units.setSchema(0)
    assert api.cap_of(cap) == before


def test_load_cases_are_pasted_from_a_spreadsheet(cap):
    panel = task("PileCap_EditCap")
    panel.loads.paste("G+Q\t500\t0\t12,5\nwind\tdesign\t60 tf\t\t-8\n")
    panel.accept()
    first, second = api.cap_of(cap).column.loads
    assert (first.name, first.N, first.My) == ("G+Q", 500e3, 12.5e6)
    assert (second.kind, second.N, second.My) == ("design", pytest.approx(60 * 9806.65), -8e6)


def test_selecting_a_check_highlights_what_it_is_about(cap, pixels):
    def magenta_after(id):
        view = the_panel().checks
        view.table.setCurrentItem(view.table.topLevelItem([c.id for c in view.checks].index(id)))
        rows, _ = (pixels() == (255, 0, 255)).all(axis=2).nonzero()
        return rows.mean()

    assert not (pixels() == (255, 0, 255)).all(axis=2).any()
    assert magenta_after("node.column") + 100 < magenta_after("tie.area")


def close_findings():
    dialog = next(
        each for each in shown(QtWidgets.QDialog) if each.objectName() == "PileCapFindings"
    )
    text = dialog.findChild(QtWidgets.QPlainTextEdit).toPlainText()
    dialog.reject()
    return text


def test_import_with_corrections_then_a_revision_then_a_lost_pile(tmp_path, monkeypatch):
    def imported(N):
        (tmp_path / "l.csv").write_text(
            f"Pilar;Seção (cm);X (m);Y (m);Peso\nP1;40x40;2;3;-{N}\n", encoding="utf-8"
        )
        FreeCADGui.runCommand("PileCap_ImportLoads")
        (dialog,) = shown(BuildingDialog)
        assert "axial force" in dialog.message.text()
        widgets.choose(dialog.preview.cellWidget(0, 4), "N")
        dialog.preview.cellWidget(1, 4).setText("tf")
        dialog.preview.cellWidget(2, 4).setChecked(True)
        widgets.choose(dialog.kind, "characteristic")
        dialog.typed["allowable_load"].setText("600 kN")
        dialog.accept()
        return close_findings()

    monkeypatch.setattr(widgets, "path_to_open", lambda *_: str(tmp_path / "l.csv"))
    assert "1 caps of 1 types on 2 piles" in imported(90)
    cap = FreeCAD.ActiveDocument.PileCap
    assert (cap.OK, cap.Bars.Visibility, cap.Placement.Base.y) == (True, False, 3000)
    assert "greatest N from" in imported(150)
    assert cap.ViewObject.ShapeColor[:2] == pytest.approx((215 / 255, 30 / 255), abs=0.01)
    FreeCADGui.Selection.addSelection(cap.Piles[0])
    FreeCADGui.runCommand("PileCap_LostPile")
    assert close_findings().startswith("0 of 1 surveyed")


def test_a_study_runs_from_the_menu(tmp_path, monkeypatch):
    cap = (EXAMPLES / "two-piles.toml").read_text(encoding="utf-8")
    (tmp_path / "s.toml").write_text(
        f'{cap}\n[study.vary]\nheight = ["45 cm", "50 cm"]', encoding="utf-8"
    )
    monkeypatch.setattr(widgets, "path_to_open", lambda *_: str(tmp_path / "s.toml"))
    FreeCADGui.runCommand("PileCap_Study")
    assert "results.csv" in close_findings()


def test_drawings_and_report_from_the_menu(cap, tmp_path, monkeypatch):
    monkeypatch.setattr(
        widgets,
        "choice_to_save",
        lambda _, ends: (str(tmp_path / f"o.{next(iter(ends.values()))}"), ""),
    )
    for name in ("ExportDrawings", "Report", "Drawing"):
        FreeCADGui.runCommand(f"PileCap_{name}")
    assert {path.name for path in tmp_path.iterdir()} == {"o.pdf", "o.html"}
    assert "Formwork" in cap.Document.Symbol.Symbol


def test_preferences_reach_a_new_cap():
    page = PreferencePage()
    page.loadSettings()
    widgets.choose(page.widgets[preferences.CONCRETE], "C40")
    page.saveSettings()
    FreeCADGui.runCommand("PileCap_New2")
    preferences.CONCRETE.set("C30")
    assert FreeCAD.ActiveDocument.PileCap.Concrete == "C40"


def test_every_command_is_in_the_menu():
    assert sorted(f"PileCap_{n}" for names in workbench.GROUPS.values() for n in names) == sorted(
        commands.COMMANDS
    )


def test_in_portuguese(cap):
    FreeCADGui.setLocale("Portuguese, Brazilian")
    try:
        panel = task("PileCap_EditCap")
        title, verdict = panel.fields["cap.Height"][1].text(), panel.uses.verdict.text()
        tip = QtCore.QCoreApplication.translate("App::Property", "Underside to top")
        panel.reject()
    finally:
        FreeCADGui.setLocale("English")
    assert (title, "atende" in verdict, tip == "Underside to top") == ("Altura", True, False)


def test_a_building_from_the_command_line_opens_coloured(tmp_path):
    api.write_document([with_column(example("two-piles"), name="P1")], tmp_path / "b.FCStd")
    cap = FreeCAD.openDocument(str(tmp_path / "b.FCStd")).PileCap
    wait()
    assert cap.ViewObject.ShapeColor[:3] == pytest.approx(
        (245 / 255, 145 / 255, 30 / 255), abs=0.01
    )
    assert not cap.Bars.Visibility
