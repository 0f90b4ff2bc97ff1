"""Where caps and piles stand on the site; those without a position go in a row."""

from collections.abc import Iterator, Sequence

from solvers.cap.design import CapDesign, Design
from solvers.geometry.polygon import X_AXIS, Point3, Polygon, bearing

GAP = 1000.0


def given_place(design: Design) -> tuple[Point3 | None, float]:
    """With its turn about z."""
    return (
        (design.cap.at, design.cap.rotation)
        if isinstance(design, CapDesign)
        else (design.pile.at, 0.0)
    )


def footprint(design: Design, at: Point3, rotation: float) -> Polygon:
    own = design.outline if isinstance(design, CapDesign) else design.pile.section.parts()[0]
    return own.placed(bearing(rotation), at[:2])


def places(designs: Sequence[Design]) -> Iterator[tuple[Design, Point3, float]]:
    edge: float | None = None
    for design in designs:
        at, rotation = given_place(design)
        low, high = footprint(design, (0.0, 0.0, 0.0), rotation).span(X_AXIS)
        at = at or (0.0 if edge is None else round(edge + GAP - low, -1), 0.0, 0.0)
        edge = at[0] + high if edge is None else max(edge, at[0] + high)
        yield design, at, rotation
