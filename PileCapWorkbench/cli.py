"""The `pilecap` command."""

import argparse
import dataclasses
import io
import json
import os
import re
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PileCapWorkbench import __version__, api
from PileCapWorkbench.exchange import environment, json_output, text_output
from PileCapWorkbench.exchange.json_output import Json
from PileCapWorkbench.exchange.quantities import parse_quantity
from solvers.calculix.modes import MODES
from solvers.calculix.solid_mesh import CELLS_IN_HEIGHT
from solvers.calculix.workspace import make_folder
from solvers.errors import errors_of
from solvers.model.cap import METHODS
from solvers.model.units import LENGTH

HOLDS, FAILS, BAD_INPUT, SOLVER_FAILED, INTERRUPTED = 0, 1, 2, 3, 130


@dataclasses.dataclass(frozen=True)
class Outcome:
    status: int
    text: str
    document: Json


def _complain(error: api.PileCapError, about: str = "") -> int:
    print(f"pilecap: {about}{error}", file=sys.stderr)
    return BAD_INPUT if isinstance(error, api.InputError) else SOLVER_FAILED


def _per_cap(texts: Iterable[str], caps: list[Json], status: int = HOLDS) -> Outcome:
    is_ok = all(cap["ok"] for cap in caps)
    return Outcome(
        max(status, HOLDS if is_ok else FAILS), "\n\n".join(texts), {"ok": is_ok, "caps": caps}
    )


def _designs(options: argparse.Namespace) -> list[api.CapDesign]:
    caps = api.read_project(options.file)
    with errors_of(options.file):
        return [api.check(cap, options.method) for cap in caps]


def _check(options: argparse.Namespace) -> Outcome:
    designs = _designs(options)
    texts = [text_output.design_text(design, options.formulas) for design in designs]
    documents = [json_output.design_json(design) for design in designs]
    for i, comparison in enumerate(map(api.compare_methods, designs) if options.compare else ()):
        texts[i] += f"\n\nThe same bars by each method:\n{text_output.comparison_text(comparison)}"
        documents[i] |= json_output.comparison_json(comparison)
    return _per_cap(texts, documents)


def _capacity(options: argparse.Namespace) -> Outcome:
    found = [(design, api.capacity(design)) for design in _designs(options)]
    texts = (text_output.capacity_text(*each) for each in found)
    return _per_cap(texts, [json_output.capacity_json(*each) for each in found])


def _schedule(options: argparse.Namespace) -> Outcome:
    designs = _designs(options)
    api.write_schedule(designs, options.output)
    lines = [f"Cap {d.cap.name}: {d.steel_mass:.1f} kg of steel; {d.verdict}" for d in designs]
    text = "\n".join([*lines, f"Wrote {options.output}"])
    return _per_cap([text], [json_output.schedule_json(design) for design in designs])


def _progress_printer(name: str) -> Callable[[float, str], None]:
    last = ""

    def report(fraction: float, text: str) -> None:
        nonlocal last
        if text != last:
            print(f"{name}: {text}", file=sys.stderr, flush=True)
        last = text

    return report


@contextmanager
def _signals_cancel() -> Iterator[threading.Event]:
    """Ctrl+C and SIGTERM act as Cancel does, so that finished steps are still reported."""
    cancel = threading.Event()
    numbers = (signal.SIGINT, signal.SIGTERM)
    previous = [signal.signal(number, lambda *_: cancel.set()) for number in numbers]
    try:
        yield cancel
    finally:
        for number, handler in zip(numbers, previous, strict=True):
            signal.signal(number, handler)


def _mesh(text: str) -> str | float:
    try:
        return text if text in CELLS_IN_HEIGHT else parse_quantity(text, LENGTH)
    except ValueError:
        choices = ", ".join(CELLS_IN_HEIGHT)
        raise argparse.ArgumentTypeError(f'use {choices} or a cell size such as "8 cm"') from None


def _analyse_one(
    design: api.CapDesign, subfolder: str, options: argparse.Namespace, cancel: threading.Event
) -> Outcome:
    name = design.cap.name
    monitor, about = api.Monitor(_progress_printer(name), cancel=cancel), f'cap "{name}": '
    keep_in = options.keep and Path(options.keep, subfolder)
    try:
        analysis = api.analyse(design, options.mode, options.mesh, options.case, keep_in, monitor)
    except api.PileCapError as error:
        return Outcome(
            _complain(error, about), "", {"name": name, "ok": False, "error": str(error)}
        )
    document, status = json_output.analysis_json(analysis), HOLDS
    try:
        if options.vtu:
            api.write_vtu(analysis.states, Path(options.vtu, subfolder))
    except api.InputError as error:
        status = _complain(error)
    if problem := document.get("problem"):
        status = _complain(api.SolverError(problem), about)
    return Outcome(status, text_output.analysis_text(analysis, options.formulas), document)


def _analyse(options: argparse.Namespace) -> Outcome:
    designs, done = _designs(options), []
    if options.vtu:
        make_folder(Path(options.vtu))
    with _signals_cancel() as cancel:
        for number, design in enumerate(designs, start=1):
            subfolder = f"{number}-" + re.sub(r"\W+", "_", design.cap.name)[:40]
            done.append(_analyse_one(design, subfolder, options, cancel))
            if cancel.is_set():
                break
    status = INTERRUPTED if cancel.is_set() else max(each.status for each in done)
    return _per_cap((e.text for e in done if e.text), [e.document for e in done], status)


def _export(options: argparse.Namespace) -> Outcome:
    designs, output = _designs(options), Path(options.output)
    if output.suffix.lower() != ".inp":
        raise api.InputError("", "the file name must end in .inp, for an Abaqus deck", str(output))
    numbered = (output.with_stem(f"{output.stem}-{n}") for n in range(1, len(designs) + 1))
    paths = list(numbered) if len(designs) > 1 else [output]
    for design, path in zip(designs, paths, strict=True):
        api.write_abaqus_deck(design, path, options.mesh, options.case)
    text = "\n".join(f"Wrote {path}, which has not been run in Abaqus" for path in paths)
    caps = [
        {"name": d.cap.name, "ok": d.ok, "file": str(p)}
        for d, p in zip(designs, paths, strict=True)
    ]
    return _per_cap([text], caps)


def _doctor(options: argparse.Namespace) -> Outcome:
    findings = environment.survey()
    lines = [
        f"{each.name:13}{each.version or 'not found':11}({each.needed_for}) {each.detail}".rstrip()
        for each in findings
    ]
    document = {"version": __version__, "found": [dataclasses.asdict(each) for each in findings]}
    return Outcome(HOLDS, "\n".join([f"{'PileCap':13}{__version__}", *lines]), document)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="pilecap",
        description="Design, check and analyse reinforced-concrete pile caps.",
        epilog="Exit status: 0 all checks hold, 1 a check fails, 2 bad input, 3 the solver failed.",
    )
    parser.add_argument("--version", action="version", version=f"pilecap {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: Callable[..., Outcome], purpose: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.set_defaults(run=run)
        added.add_argument("--json", action="store_true", help="print one JSON document")
        if run is not _doctor:
            added.add_argument("file", metavar="FILE", help="a project file (.toml)")
            added.add_argument("--method", choices=METHODS, help="in place of each cap's own")
        if run in (_check, _analyse):
            added.add_argument("--formulas", action="store_true", help="show every formula")
        return added

    check = command("check", _check, "design the bars and make the strut-and-tie checks")
    check.add_argument(
        "--compare", action="store_true", help="show all methods and node limits side by side"
    )
    command("capacity", _capacity, "find the largest load that each cap carries with its bars")
    analyse = command("analyse", _analyse, "run the nonlinear CalculiX model")
    analyse.add_argument(
        "--mode",
        choices=MODES,
        default="failure",
        help="to failure (default), or to the design load",
    )
    analyse.add_argument("--keep", metavar="FOLDER", help="keep each deck and its output here")
    analyse.add_argument("--vtu", metavar="FOLDER", help="write each step for ParaView here")
    export = command("export", _export, "write the model as an Abaqus deck")
    export.add_argument("-o", "--output", required=True, metavar="OUT.inp")
    for meshed in (analyse, export):
        meshed.add_argument(
            "--mesh", type=_mesh, default="normal", help='coarse, normal, fine or a size: "8 cm"'
        )
        meshed.add_argument("--case", help="a load case; by default the one that governs")
    schedule = command("schedule", _schedule, "write the bar schedule")
    schedule.add_argument("-o", "--output", required=True, metavar="OUT.csv")
    command("doctor", _doctor, "show which programs and packages were found")
    return parser


def _print(text: str) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        print(text, flush=True)
    except BrokenPipeError:
        # The reader left early, as `head` does; Python would complain again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        outcome = options.run(options)
    except api.PileCapError as error:
        outcome = Outcome(_complain(error), "", {"ok": False, "error": str(error)})
    except KeyboardInterrupt:
        print("pilecap: interrupted", file=sys.stderr)
        return INTERRUPTED
    if options.json:
        _print(json.dumps(outcome.document, indent=2, allow_nan=False))
    elif outcome.text:
        _print(outcome.text)
    return outcome.status
