"""The size, or the scale, at which a member is just at its limit."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.bracketing import least_size
from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import pi, sqrt
from calculators.engine.kinds import LENGTH, RATIO
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import failure
from calculators.topics.stresses import section
from calculators.topics.stresses.member import Limit, Member, Point, plain_points
from calculators.topics.stresses.member_inputs import (
    GROUPS,
    THEORIES,
)
from calculators.topics.stresses.section import Sizes, Sizing
from calculators.topics.stresses.shapes import Plain


def by_theory(sheet: Worksheet, limit: Limit, theory: str) -> Limit:
    poisson = sheet.given.term("poisson") if theory in ("strain", "energy") else NO_TERM
    return Limit(theory, limit.tension, limit.compression if theory == "rankine" else None, poisson)


def _plain_points(sheet: Worksheet, sizes: Sizes) -> list[Point] | None:
    shape = section.shape_of(sheet.given, sizes)
    return (
        plain_points(sheet.given, shape) if isinstance(shape, Plain) and "inner_radius" not in sizes else None
    )


def _usage(sheet: Worksheet, limit: Limit) -> Callable[[Sizes], float]:
    return lambda sizes: limit.usage(_plain_points(sheet, sizes) or Member(sheet.scratch(), sizes).points)


def size_needed(sheet: Worksheet, sizes: Sizes, limit: Limit) -> Symbol:
    """A round member is also sized by the other theories, which are printed where they can differ."""
    given, sizing = sheet.given, Sizing(sheet, sizes, "allow_tension")
    if sizing.name != "diameter":
        return _size_by(sizing, limit)
    has_shear = given.number("torque").value or given.number("shear_load").value
    found = {}
    for theory, name in THEORIES.items() if has_shear else ():
        title = Text(_("Diameter: {theory}"), theory=name)
        with sheet.on_request(given.has("theory") and theory != limit.theory):
            found[theory] = _size_by(
                sizing,
                by_theory(sheet, limit, theory),
                f"diameter_by_{theory}",
                f"d_{failure.SUBSCRIPTS[theory]}",
                title,
            )
    if found:
        why = Text(_("We take that of this theory: {theory}."), theory=THEORIES[limit.theory])
        return sheet.let("d", found[limit.theory], LENGTH).called("diameter_required", sizing.title, why)
    d = _size_by(sizing, limit)
    for theory in (limit.theory,) if limit.compression else THEORIES:
        sheet.result(f"diameter_by_{theory}", d)
    return d


def _size_by(sizing: Sizing, limit: Limit, name: str = "", notation: str = "", title: Words = "") -> Symbol:
    sheet, given = sizing.sheet, sizing.sheet.given
    why = (
        failure.REASONS[limit.theory]
        if name
        else _("We set the stress at the worst point equal to the allowable stress.")
    )
    is_off_centre = given.term("eccentricity").value or given.has("load_offset")
    is_direct = not (
        given.number("moment").value or given.number("torque").value or is_off_centre or limit.compression
    )
    V = given.term("shear_load")
    if (
        is_direct
        and sizing.name == "diameter"
        and not sizing.sizes
        and (V is NO_TERM or given.choice("shear_model") == "average")
    ):
        force = failure.of_normal_and_shear(limit.theory, given.term("axial_load"), V, limit.poisson)
        direct = sqrt(4 * force / (pi * limit.tension * (1 - given.term("bore_ratio") ** 2)))
        return sheet.let(notation or "d", direct, LENGTH).called(
            name or "diameter_required", title or sizing.title, why
        )
    size = sizing.least(_usage(sheet, limit))
    if (points := _plain_points(sheet, sizing.at(size))) is None:
        return sizing.write(size, None, why, name, notation, title)
    index, sign = limit.demand(points)

    def balance(trial: Symbol) -> tuple[Expr, Expr]:
        return limit.stress((_plain_points(sheet, sizing.at(trial)) or points)[index], sign), limit.allowable(
            sign
        )

    return sizing.write(size, balance, why, name, notation, title)


def _times(sizes: Sizes, scale: float) -> dict[str, Expr]:
    return {
        name: Symbol(size.notation, size.value * scale, LENGTH, size.field)
        if isinstance(size, Symbol)
        else size
        for name, size in sizes.items()
    }


def scale_needed(sheet: Worksheet, sizes: Sizes, limit: Limit) -> Symbol | None:
    usage = _usage(sheet, limit)
    scale = least_size(lambda trial: section.excess(usage, _times(sizes, trial)))
    if scale is None:
        return None
    why = _("We try scales on every size of the section until it is just at its limit.")
    return sheet.look_up("scale_required", Symbol("t", scale, RATIO, "allow_tension"), _("Scale needed"), why)


def scaled_sizes(sheet: Worksheet, sizes: Sizes, limit: Limit) -> dict[str, Expr]:
    leading = section.leading_size(sheet.given)
    sheet.given.number(leading, _("Give every size as a multiple."))
    section.write_shape(sheet.scratch(), sizes)
    t = scale_needed(sheet, sizes, limit)
    if t is None:
        sheet.refuse(
            leading,
            "no_size",
            _("No value of this brings the part just to its limit. Give one, or change the other sizes."),
        )
    labels = {each.name: each.label for group in GROUPS for each in group.fields}
    return {
        name: sheet.let(
            size.notation, t * size.named(f"{size.notation}{'0' if '_' in size.notation else '_0'}"), LENGTH
        ).called(f"{name}scaled", labels[name], _("It is its multiple times the scale."))
        for name, size in sizes.items()
        if isinstance(size, Symbol)
    }
