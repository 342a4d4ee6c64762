"""The reference page of riveted joints."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article
from calculators.engine.solution import Column, Table
from calculators.topics.rivets import reference_figures
from calculators.topics.rivets.proportions import USUAL_EFFICIENCY


def _usual(kind: str, rows: int) -> str | None:
    ranges = USUAL_EFFICIENCY[kind]
    return "`{}–{} %`".format(*ranges[rows - 1]) if rows <= len(ranges) else None


ARTICLES = (
    Article(
        _("Kinds of joint"),
        (
            _(
                "A riveted joint is permanent: it comes apart only by cutting the rivets. In a lap joint one"
                " plate lies on the other. In a butt joint the plates meet edge to edge, and one strap or"
                " two carry the load across."
            ),
            _(
                "The rivets stand in rows parallel to the edge. The pitch $p$ is their spacing along a row,"
                " the back pitch is the spacing of the rows, and the margin $e$ runs from the centre of a"
                " hole to the edge. Rows in line make a chain pattern, and shifted rows a zigzag."
            ),
        ),
        reference_figures.joints,
    ),
    Article(
        _("Kinds of rivet"),
        (
            _(
                "A rivet comes with one head; the other is formed from the end of the shank once it is in"
                " the hole. Rivets are named by their heads. They are made of a ductile metal, such as mild"
                " steel, copper or aluminium, chosen to match the plates so that the pair does not corrode."
            ),
        ),
        reference_figures.heads,
    ),
    Article(
        _("Hot and cold riveting"),
        (
            _(
                "Rivets up to `12 mm` are closed cold. The shank swells to fill the hole, and carries the"
                " load in shear."
            ),
            _(
                "Thicker rivets are closed red hot. As they cool they shorten and clamp the plates, so"
                " friction carries part of the load. The calculation ignores that friction, which errs on"
                " the safe side."
            ),
        ),
    ),
    Article(
        _("Caulking"),
        (
            _(
                "A boiler or tank must be tight as well as strong. The edge of the plate is bevelled, and a"
                " blunt chisel drives its lip down against the plate beneath; the rims of the heads are"
                " treated in the same way. Fullering does this with a tool as thick as the plate, and is"
                " less likely to score it."
            ),
        ),
        reference_figures.caulking,
    ),
    Article(
        _("The six ways a joint fails"),
        (
            _(
                "The first three are calculated, and the weakest of them is the strength of the joint. A"
                " margin of $1.5d$ guards against the next two. The last comes from the offset between"
                " lapped plates, which two straps remove."
            ),
        ),
        reference_figures.failures,
    ),
    Article(
        _("Usual efficiencies"),
        (
            _(
                "Efficiency is the strength of one pitch of the joint over that of the same length of solid"
                " plate. To size a shell, assume a value from this table, design the seam, and check that it"
                " reaches the value assumed."
            ),
        ),
        table=Table(
            "",
            (Column(_("Rows")), Column(_("Lap joint")), Column(_("Butt joint"))),
            [(f"`{rows}`", _usual("lap", rows), _usual("butt", rows)) for rows in range(1, 5)],
        ),
    ),
    Article(
        _("Thin plates, and the ring seam"),
        (
            _(
                "In a thin plate the holes crush before the rivets shear. A pitch that is found from shear is"
                " then wider than it need be, and the joint is less efficient. Find it from the weaker of the"
                " two instead, and below `8 mm` choose the rivet so that the two are equal."
            ),
            _(
                "A boiler's ring seam holds the pressure on its end, at half the stress of the longitudinal"
                " seam, so a lap joint is enough. Its rivets are counted from that load, and the pitch"
                " follows from their number. Books give the efficiency of its plate or that of its rivets, so"
                " the sheet has both."
            ),
        ),
    ),
)
