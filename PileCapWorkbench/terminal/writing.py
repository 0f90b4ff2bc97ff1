"""The commands that write files."""

import argparse
from pathlib import Path

from PileCapWorkbench import api
from PileCapWorkbench.exchange import json_output
from PileCapWorkbench.terminal.outcome import (
    Outcome,
    cap_designs,
    judged,
)


def schedule(options: argparse.Namespace) -> Outcome:
    designs = cap_designs(options)
    api.write_schedule(designs, options.output)
    lines = [f"Cap {d.cap.name}: {d.steel_mass:.1f} kg of steel; {d.verdict}" for d in designs]
    text = "\n".join([*lines, f"Wrote {options.output}"])
    return judged([text], caps=[json_output.schedule_json(design) for design in designs])


def export(options: argparse.Namespace) -> Outcome:
    designs, output = cap_designs(options), Path(options.output)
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
    return judged([text], caps=caps)
