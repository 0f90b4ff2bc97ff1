"""A cap's truss in plan and in elevation, with its greatest forces."""

from solvers.cap.design import CapDesign
from solvers.cap.outline import cap_axes
from solvers.drawing.block import Block, Say
from solvers.drawing.paper import scale_for
from solvers.drawing.views import draw_section
from solvers.geometry.polygon import X_AXIS, Y_AXIS, Point, Point3, dot, moved

_LABELS_PER_SIGN = 3


def truss_figure(design: CapDesign, is_plan: bool, say: Say) -> Block:
    """Ties are red and struts blue."""
    block, cap, along = Block(), design.cap, cap_axes(design.cap)[0]
    scale = scale_for(max(*map(design.outline.extent, (X_AXIS, Y_AXIS)), cap.height), 85.0)

    def flat(point: Point3) -> Point:
        x, y, z = point
        return (x / scale, y / scale) if is_plan else (dot((x, y), along) / scale, z / scale)

    if is_plan:
        block.line("CONCRETE", (flat((*each, 0.0)) for each in design.outline.corners), True)
        for at in cap.piles.positions:
            draw_section(block, "PILES", cap.piles.section, flat((*at, 0.0)), 0.0, scale)
    else:
        low, high = design.outline.span(along)
        block.rectangle("CONCRETE", (low / scale, 0.0, high / scale, cap.height / scale))
    labelled: dict[bool, set[str]] = {True: set(), False: set()}
    for member in sorted(design.truss.members, key=lambda each: -abs(each.force)):
        (start, end), text = map(flat, (member.start, member.end)), f"{member.force / 1000:.0f} kN"
        block.line("MAIN_BARS" if member.force > 0 else "OTHER_BARS", (start, end))
        done, step = labelled[member.force > 0], (end[0] - start[0], end[1] - start[1])
        places = [moved(moved(start, step, share), (0, 1), 2.2) for share in (0.5, 0.3, 0.7)]
        if text not in done and len(done) < _LABELS_PER_SIGN and block.label(text, places):
            done.add(text)
    return block.titled(say("Plan" if is_plan else "Elevation"))
