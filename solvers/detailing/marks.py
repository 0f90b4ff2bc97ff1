"""Gives equal bars one mark."""

from collections.abc import Iterable
from dataclasses import dataclass

from solvers.detailing.bent_form import BentForm, bent_form
from solvers.model.bars import PILE_ROLES, ROLES, Bar
from solvers.model.materials import STUB_GRADE


@dataclass(frozen=True)
class Mark:
    number: int
    grade: str
    form: BentForm
    bars: tuple[Bar, ...]

    @property
    def name(self) -> str:
        return f"N{self.number}"

    @property
    def bar(self) -> Bar:
        return self.bars[0]

    @property
    def count(self) -> int:
        return len(self.bars)

    @property
    def role(self) -> str:
        return " + ".join(dict.fromkeys(bar.role for bar in self.bars))

    @property
    def mass(self) -> float:
        return sum(bar.mass for bar in self.bars)


def marks_of(bars: Iterable[Bar], grade: str, stub_grade: str = STUB_GRADE) -> tuple[Mark, ...]:
    """`stub_grade` is that of starters and pile cages. Marks of one role and shape run together."""
    formed = [(bar, bent_form(bar)) for bar in bars]
    formed.sort(
        key=lambda each: (
            ROLES.index(each[0].role),
            each[0].row * (each[0].role in ("mesh", "top")),
            each[0].diameter,
            each[1].angles,
            -round(each[0].cut_length),
        )
    )
    equal: dict[tuple[str, BentForm, float, float], list[Bar]] = {}
    for bar, form in formed:
        steel = stub_grade if bar.role in ("starters", *PILE_ROLES) else grade
        mandrel = round(bar.mandrel, 1) * bool(form.angles)
        equal.setdefault((steel, form, bar.diameter, mandrel), []).append(bar)
    return tuple(
        Mark(number, steel, form, tuple(group))
        for number, ((steel, form, *_), group) in enumerate(equal.items(), start=1)
    )
