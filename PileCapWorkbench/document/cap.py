"""The PileCap object. Recomputing it designs the cap and rebuilds all its parts."""

import FreeCAD

from PileCapWorkbench.document import layout, shapes, sheet
from PileCapWorkbench.document.cap_properties import CAP_PROPERTIES, FACTORS, NO_CRITERION
from PileCapWorkbench.document.feature import Feature, columns_of, owner_of, parts_of
from PileCapWorkbench.document.pile import Pile
from PileCapWorkbench.document.properties import DocumentObject
from PileCapWorkbench.document.reading import judged_design
from PileCapWorkbench.document.result import Result
from PileCapWorkbench.document.truss import Truss
from solvers.cap.design import CapDesign
from solvers.cap.members import truss_members
from solvers.cap.methods import TITLES
from solvers.errors import PileCapError
from solvers.model.cap import Cap
from solvers.model.layouts import FREE
from solvers.model.units import in_unit

BAD_INPUT = "BAD INPUT"
_DRAWN_PILE_LENGTH_IN_WIDTHS = 2.0


class PileCap(Feature):
    PROPERTIES = CAP_PROPERTIES
    PLACED_BY_CAP = False

    @classmethod
    def write(cls, obj: DocumentObject, cap: Cap) -> None:
        plan_x, plan_y = cap.plan or (None, None)
        layout.write_layout(obj, cap.piles)
        layout.show_layout_properties(obj)
        cls.values(obj).set(
            Method=cap.method,
            NodeLimits=cap.node_limits or NO_CRITERION,
            Height=cap.height,
            Cover=cap.cover,
            PlanX=plan_x,
            PlanY=plan_y,
            EdgeDistance=cap.edge_distance,
            TieHeight=cap.tie_height,
            SelfWeight=cap.self_weight,
            SoilDepth=cap.soil_depth,
            SoilUnitWeight=cap.soil_unit_weight,
            TieBeam=cap.tie_beam,
            Concrete=cap.concrete.grade,
            Steel=cap.steel.grade,
            SteelModulus=cap.steel.modulus,
            MeanStrength=cap.concrete.mean_strength,
            MeanYield=cap.steel.mean_yield,
            Mesh="normal",
            **{name: getattr(cap.factors, field) for name, (field, _) in FACTORS.items()},
        )

    def show_properties_in_use(self, obj: DocumentObject) -> None:
        layout.show_layout_properties(obj)

    def edited(self, obj: DocumentObject, name: str) -> None:
        if name in layout.LAYOUT_PROPERTIES and obj.Piles and owner_of(obj.Piles[0]) == obj:
            self.show_properties_in_use(obj)
            layout.match_pile_count(obj)
        if name == "Label":
            obj.touch()  # The schedule carries the name.

    def execute(self, obj: DocumentObject) -> None:
        # Raising would print a traceback; the verdict and the icon carry the error instead.
        try:
            design = judged_design(obj)
        except PileCapError as error:
            self._withdraw(obj, error)
        else:
            self._publish(obj, design)
        for part in parts_of(obj):
            if "Invalid" not in part.State:
                part.purgeTouched()

    def _publish(self, obj: DocumentObject, design: CapDesign) -> None:
        cap, truss = design.cap, design.truss
        self.values(obj).set(
            StrutAngle=truss.angle,
            TieAreaRequired=truss.tie_area,
            ColumnStress=truss.column_stress,
            PileStress=truss.pile_stress,
            ReactionsKN=[in_unit(reaction, "kN") for reaction in truss.case.design],
            MethodUsed=f"{TITLES[design.method]}: {design.method_reason}",
            OK=design.ok,
            Verdict=design.verdict,
            Label2=design.verdict,
        )
        obj.Shape = shapes.prism(design.outline, 0.0, cap.height)
        length = cap.piles.length or _DRAWN_PILE_LENGTH_IN_WIDTHS * max(cap.piles.section.size)
        for pile, (x, y) in zip(obj.Piles, cap.piles.positions, strict=True):
            pile.Shape = shapes.shaft(cap.piles.section, -length, cap.piles.embedment)
            _place(obj, pile, x, y)
            if obj.Layout != FREE:
                Pile.follow_layout(pile, (x, y))
        for part, column in zip(columns_of(obj), cap.columns, strict=True):
            part.Shape = shapes.shaft(column.section, 0.0, column.shown_height)
            _place(obj, part, *column.at, cap.height, column.rotation)
        obj.Bars.Shape = shapes.bar_solids(design.bars)
        obj.Bars.MassKg = design.steel_mass
        _place(obj, obj.Bars)
        if obj.Truss:
            Truss.write(obj.Truss, truss_members(design))
            obj.Truss.Label2 = f'Under "{truss.drawn_case or truss.case.name}"'
            _place(obj, obj.Truss)
        if obj.Schedule:
            sheet.write_schedule_sheet(obj.Schedule, design)
        if obj.Result:
            Result.compare_with(obj.Result, design)
            _place(obj, obj.Result)

    def _withdraw(self, obj: DocumentObject, error: PileCapError) -> None:
        """The last good solids stay; whatever could be read as a result goes."""
        FreeCAD.Console.PrintError(f"PileCap: {error}\n")
        obj.StrutAngle = obj.TieAreaRequired = obj.ColumnStress = obj.PileStress = 0
        obj.ReactionsKN, obj.OK, obj.MethodUsed = [], False, ""
        obj.Verdict = obj.Label2 = f"{BAD_INPUT}: {error}"
        own = [part for part in parts_of(obj) if owner_of(part) == obj]
        if obj.Truss in own:
            Truss.write(obj.Truss, [])
        if obj.Schedule in own:
            sheet.withdraw_schedule_sheet(obj.Schedule, str(error))
        if obj.Result in own:
            Result.compare_with(obj.Result, None)


def _place(
    cap: DocumentObject,
    part: DocumentObject,
    x: float = 0,
    y: float = 0,
    z: float = 0,
    turn: float = 0,
) -> None:
    offset = FreeCAD.Placement(FreeCAD.Vector(x, y, z), FreeCAD.Rotation(turn, 0, 0))
    part.Placement = cap.Placement.multiply(offset)


def caps_in(document: DocumentObject) -> list[DocumentObject]:
    return [obj for obj in document.Objects if PileCap.describes(obj)]


class _Housekeeper:
    """Sees to what FreeCAD does not tell the objects about."""

    def slotRecomputedDocument(self, document: DocumentObject) -> None:
        """FreeCAD skips a cap when something it depends on fails; it must not stay "OK"."""
        for cap in caps_in(document):
            if any("Invalid" in each.State for each in (cap, *cap.OutListRecursive)):
                cap.Proxy.execute(cap)

    def slotUndoDocument(self, document: DocumentObject) -> None:
        for obj in filter(Feature.describes, document.Objects):
            obj.Proxy.show_properties_in_use(obj)

    slotRedoDocument = slotUndoDocument


FreeCAD.addDocumentObserver(_Housekeeper())
