"""How an object shows its verdict, or that its input is bad."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import FreeCAD

from PileCapWorkbench.document.properties import DocumentObject, Property
from solvers.errors import InputError, PileCapError, errors_of
from solvers.model.checks import Judged

BAD_INPUT = "BAD INPUT"
VERDICT_PROPERTIES = (
    Property("String", "Verdict", "Results", "Of all the checks", role="output"),
    Property("Bool", "OK", "Results", "Whether every required check holds", role="output"),
)


def show_verdict(obj: DocumentObject, design: Judged) -> None:
    obj.OK = design.ok
    obj.Verdict = obj.Label2 = design.verdict


def report_bad_input(obj: DocumentObject, error: PileCapError) -> None:
    """Raising would print a traceback; the verdict and the icon carry the error instead."""
    FreeCAD.Console.PrintError(f"PileCap: {error}\n")
    if hasattr(obj, "OK"):
        obj.OK = False
    obj.Verdict = obj.Label2 = f"{BAD_INPUT}: {error}"


def property_name(field: str) -> str:
    return "".join(word[:1].upper() + word[1:] for word in field.split("_"))


@contextmanager
def errors_as_properties(owner: str, names: Mapping[str, str]) -> Iterator[None]:
    """Names the owner, and spells a field as its property."""
    try:
        with errors_of(owner):
            yield
    except InputError as error:
        name = names.get(error.field, property_name(error.field))
        raise InputError(name, error.cause, error.owner) from None
