"""What a column of a load table holds, as far as its header says."""

import re
from dataclasses import dataclass

from PileCapWorkbench.exchange.cells import name_and_unit
from solvers.model.units import ANGLE, COORDINATE, FORCE, LENGTH, MOMENT

IGNORED, UNKNOWN = "ignored", "unknown"
ACTIONS = {"N": FORCE, "Mx": MOMENT, "My": MOMENT, "Hx": FORCE, "Hy": FORCE}
SIZES = ("section", "size_x", "size_y", "diameter")
DIMENSIONS = {
    **ACTIONS,
    "Mz": MOMENT,
    **dict.fromkeys(SIZES, LENGTH),
    "x": COORDINATE,
    "y": COORDINATE,
    "rotation": ANGLE,
}
ROLES = ("name", "case", "case_type", "step", *DIMENSIONS, IGNORED)
_KIND = r",? ?(?P<kind>k|s?d|ed)?"
_PATTERNS = {
    "name": r"((nome|no?\.?) d[oe] )?(pilar(es)?|coluna|col\.?|column( name| "
    r"id)?|nome|name|elem\.?|elemento|id|fundacao|unique ?name|point|joint|label)",
    "case": r"(load |output ?)?(case|combo|combination)|load|load case/combo|caso( de "
    r"carga| de carregamento)?|comb\.?|combinacao|carregamento",
    "case_type": r"case ?type",
    "step": r"step ?type",
    "N": rf"(carga( vertical| axial| normal)?|normal|axial( load)?|(carga )?(n|p|fz|f3|rz)){_KIND}",
    "Mx": rf"(mxx?|m1){_KIND}|m(?P<first>k|s?d),?x",
    "My": rf"(myy?|m2){_KIND}|m(?P<first>k|s?d),?y",
    "Hx": rf"([hvfq]x|f1){_KIND}|[hvf](?P<first>k|s?d),?x",
    "Hy": rf"([hvfq]y|f2){_KIND}|[hvf](?P<first>k|s?d),?y",
    "Mz": rf"(mz|m3|mt){_KIND}",
    "section": r"secao|seccao|section|dimensoes|dimensao|size|b ?x ?h",
    "size_x": r"[ab] ?x|b|size x|lado x",
    "size_y": r"[abh] ?y|h|size y|lado y",
    "diameter": r"diametro|diameter|diam\.?",
    "x": r"((coord|pos)\w*\.? ?|global ?)?x( ?cg)?",
    "y": r"((coord|pos)\w*\.? ?|global ?)?y( ?cg)?",
    "rotation": r"angulo|ang\.?|angle|rot\.?|rotacao|rotation",
}
_UNIT = r"(?:[km]?n|tf|kgf|tonf|t)(?:[ .*/\-\N{MIDDLE DOT}]?[cm]?m)?|[cm]?m|deg|graus"
_LOOKS_LIKE_A_LOAD = re.compile(
    r"(n|m[xy]|[hvf][xyz])[kd]?[ "
    r",]?(max|min)\.?|(momento?|vento|wind|carga|forca|force|largura|comprimento|width)\b.*|n[gq]"
)


@dataclass(frozen=True)
class Field:
    title: str
    role: str
    """One of ROLES; or UNKNOWN, for what seems to be a load and so must not be ignored unasked."""
    unit: str = ""
    kind: str | None = None
    is_flipped: bool = False


def plain_unit(unit: str) -> str:
    """With the tonne-force under one name."""
    unit = re.sub(r"(?i)^(tonf|t)(?![a-eg-ln-z]|f)", "tf", unit.strip())
    return "deg" if unit.lower() in ("graus", "º") else unit


def _role(name: str) -> tuple[str, str | None] | None:
    for role, pattern in _PATTERNS.items():
        if match := re.fullmatch(pattern, name):
            letter = match.groupdict().get("kind") or match.groupdict().get("first")
            return role, letter and ("characteristic" if letter == "k" else "design")
    return None


def field_of(title: str, unit_below: str = "") -> Field:
    name, unit = name_and_unit(title)
    if not unit and not _role(name) and (suffixed := re.fullmatch(rf"(.+?)[ -]({_UNIT})", name)):
        name, unit = suffixed[1], title.strip()[-len(suffixed[2]) :].replace("_", ".")
    unit = plain_unit(unit or unit_below.strip("()[]"))
    if found := _role(name):
        return Field(title, found[0], unit if found[0] in DIMENSIONS else "", found[1])
    is_a_load = _LOOKS_LIKE_A_LOAD.fullmatch(name) or re.match(r"(?i)[km]n|tf|kgf", unit)
    return Field(title, UNKNOWN if is_a_load else IGNORED, unit)


def is_a_unit(text: str) -> bool:
    return bool(re.fullmatch(rf"[(\[]?({_UNIT}|text|unitless|kip(-\w+)?)[)\]]?", text.lower()))
