"""Reads the project file. docs/project-file.md describes its keys."""

import re
import tomllib
from pathlib import Path
from typing import Any

from PileCapWorkbench.exchange.files import read_text
from PileCapWorkbench.exchange.toml_table import Table
from solvers.errors import InputError, errors_of
from solvers.model import units
from solvers.model.cap import MOST_COLUMNS, Cap
from solvers.model.column import Column, LoadCase
from solvers.model.layouts import FREE, grid_size
from solvers.model.materials import Concrete, Factors, Steel, StubConcrete
from solvers.model.names import LONGEST_NAME, require_choice, require_distinct
from solvers.model.piles import MOST_PILES, SPRINGS, Piles
from solvers.model.reinforcement import AUTOMATIC, SECONDARY_GROUPS, BarRequest, Reinforcement
from solvers.model.sections import Circle, ColumnSection, Rectangle, Section, Walls
from solvers.model.units import FORCE, LENGTH, MOMENT, STRESS

FORMAT = 1
MOST_CAPS = 2000

_CAP_KEYS = (
    *("name", "concrete", "steel", "cover", "plan", "edge_distance", "height", "tie_height"),
    *("self_weight", "soil_depth", "soil_unit_weight", "tie_beam", "at", "rotation"),
    *("method", "node_limits", "factors", "reinforcement", "piles", "column"),
)
_PILE_KEYS = (
    *("layout", "spacing", "diameter", "size", "embedment", "allowable_load"),
    *("length", "concrete", "foot", "bar_diameter", "bar_count", *SPRINGS),
    *("positions", "allowable_tension", "moment_resistance"),
)
_COLUMN_KEYS = (
    *("size", "diameter", "shape", "thickness", "at", "rotation"),
    *("bar_diameter", "bar_count", "height", "concrete", "load"),
)


def _owner(kind: str, values: dict[str, Any], number: int) -> str:
    name = values.get("name")
    is_usable = isinstance(name, str) and name.strip() and name.isprintable()
    return f'{kind} "{str(name)[:LONGEST_NAME]}"' if is_usable else f"{kind} {number}"


def _concrete(parent: Table) -> Concrete:
    if not isinstance(parent.values.get("concrete"), dict):
        return Concrete(parent.text("concrete").upper().replace("-", "").replace(" ", ""))
    with errors_of("concrete"):
        table = Table(parent.subtable("concrete"), ("mean_strength",))
        return Concrete(mean_strength=table.quantity("mean_strength", STRESS))


def _stub_concrete(parent: Table) -> StubConcrete:
    if "concrete" not in parent:
        return None
    return "elastic" if parent.values["concrete"] == "elastic" else _concrete(parent)


def _grade(text: str) -> str:
    return re.sub(r"^CA[- ]?", "CA-", text.upper())


def _steel(parent: Table) -> Steel:
    if not isinstance(parent.values.get("steel"), dict):
        return Steel(_grade(parent.text("steel")))
    with errors_of("steel"):
        table = Table(parent.subtable("steel"), ("grade", "mean_yield", "modulus"))
        if "grade" not in table and "mean_yield" not in table:
            raise InputError("", 'needs a "grade" or a "mean_yield"')
        grade = _grade(table.text("grade")) if "grade" in table else Steel().grade
        return Steel(grade, **table.optional(mean_yield=STRESS, modulus=STRESS))


def _section(table: Table) -> Section:
    if ("diameter" in table) == ("size" in table):
        raise InputError("", 'needs either a "diameter" or a "size"')
    if "diameter" in table:
        return Circle(table.quantity("diameter", LENGTH))
    return Rectangle(*table.quantities("size", LENGTH, 2))


def _stub_bars(table: Table) -> dict[str, Any]:
    count = {"bar_count": table.integer("bar_count")} if "bar_count" in table else {}
    return table.optional(bar_diameter=LENGTH) | count


def _column_section(table: Table) -> ColumnSection:
    if "shape" not in table and "thickness" not in table:
        return _section(table)
    if "diameter" in table:
        raise InputError("diameter", 'an L or a U takes a "size" and a "thickness"')
    size_x, size_y = table.quantities("size", LENGTH, 2)
    return Walls(table.text("shape").upper(), size_x, size_y, table.quantity("thickness", LENGTH))


def _layout(table: Table) -> dict[str, Any]:
    given = table.values.get("layout", FREE if "positions" in table else None)
    layout = str(given) if type(given) is int or given == FREE else table.text("layout").lower()
    layout = layout.replace(" ", "").replace("\N{MULTIPLICATION SIGN}", "x")
    if "positions" in table:
        if "spacing" in table:
            raise InputError("spacing", "does not go with the piles' positions")
        positions = table.points("positions", LENGTH, MOST_PILES)
        return {"layout": layout, "spacing": 0.0, "free_positions": positions}
    if layout == FREE or grid_size(layout) == (1, 1):
        return {"layout": layout, "spacing": 0.0}
    if isinstance(table.values.get("spacing"), list):
        along_x, along_y = table.quantities("spacing", LENGTH, 2)
        return {"layout": layout, "spacing": along_x, "spacing_y": along_y}
    return {"layout": layout, "spacing": table.quantity("spacing", LENGTH)}


def _piles(values: dict[str, Any]) -> Piles:
    table = Table(values, _PILE_KEYS)
    options = table.optional(embedment=LENGTH, allowable_load=FORCE, length=LENGTH, **SPRINGS)
    options |= table.optional(allowable_tension=FORCE, moment_resistance=MOMENT)
    options |= _stub_bars(table) | _layout(table)
    if "foot" in table:
        options["foot"] = table.text("foot")
    return Piles(section=_section(table), concrete=_stub_concrete(table), **options)


def _load(values: dict[str, Any], number: int) -> LoadCase:
    with errors_of(_owner("load", values, number)):
        table = Table(values, ("name", "kind", "N", "Mx", "My", "Hx", "Hy"))
        name = table.text("name") if "name" in table else f"Case {number}"
        others = table.optional(Mx=MOMENT, My=MOMENT, Hx=FORCE, Hy=FORCE)
        return LoadCase(name, table.text("kind").lower(), table.quantity("N", FORCE), **others)


def _column(values: dict[str, Any]) -> Column:
    table = Table(values, _COLUMN_KEYS)
    options = table.optional(height=LENGTH, rotation=units.ANGLE) | _stub_bars(table)
    if "at" in table:
        options["at"] = table.quantities("at", LENGTH, 2)
    loads = tuple(_load(each, i) for i, each in enumerate(table.subtables("load"), start=1))
    return Column(_column_section(table), loads, concrete=_stub_concrete(table), **options)


def _bar_request(parent: Table, key: str, default: BarRequest | None) -> BarRequest | None:
    if key not in parent:
        return default
    if isinstance(parent.values[key], str):
        require_choice(key, parent.text(key), ("auto", "none"))
        return AUTOMATIC if parent.text(key) == "auto" else None
    values = parent.subtable(key)
    with errors_of(key):
        table = Table(values, ("diameter", "count", "spacing"))
        count = table.integer("count") if "count" in table else None
        return BarRequest(count=count, **table.optional(diameter=LENGTH, spacing=LENGTH))


def _reinforcement(values: dict[str, Any]) -> Reinforcement:
    table = Table(values, ("main", "top_ties", "secondary", "splitting", *SECONDARY_GROUPS))
    secondary = table.text("secondary") if "secondary" in table else "auto"
    require_choice("secondary", secondary, ("auto", "none"))
    main, top_ties = (_bar_request(table, key, AUTOMATIC) for key in ("main", "top_ties"))
    if main is None or top_ties is None:
        raise InputError("top_ties" if main else "main", "the ties cannot be left out")
    default = AUTOMATIC if secondary == "auto" else None
    groups = {key: _bar_request(table, key, default) for key in SECONDARY_GROUPS}
    splitting = _bar_request(table, "splitting", None)
    return Reinforcement(main, splitting=splitting, top_ties=top_ties, **groups)


def _factors(values: dict[str, Any]) -> Factors:
    table = Table(values, tuple(vars(Factors())))
    return Factors(**{key: table.number(key) for key in values})


def _cap_options(table: Table) -> dict[str, Any]:
    options = table.optional(
        edge_distance=LENGTH,
        tie_height=LENGTH,
        soil_depth=LENGTH,
        soil_unit_weight=units.UNIT_WEIGHT,
        rotation=units.ANGLE,
    )
    if "plan" in table:
        options["plan"] = table.quantities("plan", LENGTH, 2)
    if "at" in table:
        options["at"] = (*table.quantities("at", units.COORDINATE, 2, 3), 0.0)[:3]
    if "self_weight" in table:
        options["self_weight"] = table.number("self_weight")
    if "tie_beam" in table:
        options["tie_beam"] = table.flag("tie_beam")
    options |= {key: table.text(key).lower() for key in ("method", "node_limits") if key in table}
    for key, read in (("reinforcement", _reinforcement), ("factors", _factors)):
        if key in table:
            values = table.subtable(key)
            with errors_of(key):
                options[key] = read(values)
    return options


def _cap(values: dict[str, Any], number: int) -> Cap:
    with errors_of(_owner("cap", values, number)):
        table = Table(values, _CAP_KEYS)
        pile_values, tables, columns = table.subtable("piles"), table.subtables("column"), []
        if not 1 <= len(tables) <= MOST_COLUMNS:
            raise InputError("column", f"a cap takes from 1 to {MOST_COLUMNS}, not {len(tables)}")
        with errors_of("piles"):
            piles = _piles(pile_values)
        for index, each in enumerate(tables, start=1):
            with errors_of(f"column {index}" if len(tables) > 1 else "column"):
                columns.append(_column(each))
        return Cap(
            table.text("name"),
            _concrete(table),
            _steel(table),
            table.quantity("cover", LENGTH),
            table.quantity("height", LENGTH),
            piles,
            columns[0],
            more_columns=tuple(columns[1:]),
            **_cap_options(table),
        )


def parse_project(text: str) -> tuple[Cap, ...]:
    try:
        values = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError("", f"is not valid TOML: {error}") from None
    version = values.get("format")
    if type(version) is int and version > FORMAT:
        raise InputError("format", f"{version} needs a newer PileCap; this one reads {FORMAT}")
    if "pile" in values:
        raise InputError("pile", "piles without a cap are not supported")
    table = Table(values, ("format", "cap"))
    if type(version) is not int or version != FORMAT:
        raise InputError("format", f"the file must start with the line: format = {FORMAT}")
    tables = table.subtables("cap")
    if not 1 <= len(tables) <= MOST_CAPS:
        raise InputError("cap", f"a file holds from 1 to {MOST_CAPS} caps, not {len(tables)}")
    caps = tuple(_cap(each, number) for number, each in enumerate(tables, start=1))
    require_distinct("cap", (cap.name for cap in caps))
    return caps


def read_project(path: str | Path) -> tuple[Cap, ...]:
    with errors_of(str(path)):
        return parse_project(read_text(Path(path)))
