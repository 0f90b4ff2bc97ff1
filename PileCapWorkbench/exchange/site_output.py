"""A building's design and its survey, as rows of text and as JSON."""

from collections.abc import Sequence

from PileCapWorkbench.exchange.check_json import Json, checks_json
from PileCapWorkbench.exchange.json_output import design_json
from PileCapWorkbench.exchange.text_output import main_bars
from PileCapWorkbench.exchange.text_tables import check_cells
from solvers.cap.design import CapDesign
from solvers.cap.outline import cap_axes
from solvers.geometry.polygon import Point
from solvers.model.checks import most_used
from solvers.model.units import shown
from solvers.site.building import Building
from solvers.site.defaults import Defaults
from solvers.site.remedy import AsBuilt
from solvers.site.schedule import groups_of


def _types(designs: Sequence[CapDesign]) -> dict[str, str]:
    return {
        each.name: f"T{n}"
        for n, group in enumerate(groups_of(designs), 1)
        for each in group.designs
    }


def _size(design: CapDesign) -> str:
    sizes = (*map(design.outline.extent, cap_axes(design.cap)), design.cap.height)
    return " x ".join(f"{size / 10:.0f}" for size in sizes)


def building_rows(building: Building, defaults: Defaults) -> list[tuple[str, ...]]:
    types, rows = (
        _types(building.designs),
        [("Cap", "Type", "Piles", "Layout", "Size (cm)", "Steel (kg)", "Cost", "Use", "Result")],
    )
    for design in building.designs:
        piles = design.cap.piles
        rows.append(
            (
                design.name,
                types[design.name],
                f"{piles.count} x {shown(piles.section.size[0], 'cm')}",
                piles.layout,
                _size(design),
                f"{design.steel_mass:.0f}",
                f"{defaults.cost(design):.0f}",
                check_cells(most_used(design.checks))[3],
                "OK" if design.ok else "NOT OK",
            )
        )
    return list(rows)


def building_lines(building: Building, defaults: Defaults) -> list[str]:
    designs = building.designs
    piles, cost = sum(each.cap.piles.count for each in designs), sum(map(defaults.cost, designs))
    return [
        *(f'"{name}": {text}' for name, text in building.changes),
        *(f'NO SOLUTION for "{name}": {text}' for name, text in building.unsolved),
        f"{len(designs)} caps of {len(groups_of(designs))} types on {piles} piles; cost {cost:.0f}",
    ]


def building_json(building: Building, defaults: Defaults) -> Json:
    types = _types(building.designs)
    caps = [
        design_json(d)
        | {
            "layout": d.cap.piles.layout,
            "type": types[d.name],
            "cost": defaults.cost(d),
            "columns": [c.name for c in d.cap.columns],
        }
        for d in building.designs
    ]
    return {
        "ok": building.ok,
        "caps": caps,
        "unsolved": [{"name": name, "reason": text} for name, text in building.unsolved],
        "changes": [{"name": name, "change": text} for name, text in building.changes],
        "cost": sum(each["cost"] for each in caps),
    }


def _new_piles(found: AsBuilt) -> tuple[Point, ...]:
    return found.design.cap.on_site(found.new_piles)


def as_built_lines(found: AsBuilt) -> list[str]:
    check, remedy = most_used(found.checks), found.remedy
    lines = [f"{found.verdict}; {check.title}: {check_cells(check)[3]}"]
    if found.ok:
        return lines
    lines.append(check.formula)
    if remedy is None:
        return [*lines, "No remedy was found with up to three more piles"]
    lines += (
        f"It needs a new pile at X = {x / 1000:.2f} m, Y = {y / 1000:.2f} m"
        for x, y in _new_piles(found)
    )
    return [*lines, f"It needs new bars, in a cap of {_size(remedy)} cm", main_bars(remedy)]


def as_built_json(found: AsBuilt) -> Json:
    return {
        "name": found.design.name,
        "ok": found.ok,
        "verdict": found.verdict,
        "new_piles_m": [[x / 1000, y / 1000] for x, y in _new_piles(found)],
        "remedy": found.remedy and design_json(found.remedy),
        **checks_json(found.checks),
    }
