"""The reference page of shafts."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.topics.shafts import bending, combined, deflection, torsion


def _range(ends: tuple[float, ...]) -> str:
    return f"`{'–'.join(f'{end:g}' for end in ends)}`"


ARTICLES = (
    Article(
        _("Torsion"),
        (
            _(
                "A shaft transmits torque; an axle only carries its wheels. For a given power the torque"
                " falls as the speed rises, so the slow shafts of a gearbox are the thick ones."
            ),
            _(
                "The shear stress grows from the axis to the surface, so the core does little work, and a"
                " hollow shaft is lighter than a solid one of the same strength. A long shaft is often sized"
                " by its twist rather than by its stress."
            ),
        ),
        example_figures(torsion.calculator, 1),
    ),
    Article(
        _("Bending"),
        (
            _(
                "Treat the shaft as a beam on its bearings. Find one reaction from the moments about the"
                " other bearing, and the second from the balance of forces. The moment at any point is that"
                " of the forces on one side of it; here it is positive where the shaft sags."
            ),
            _(
                "The moment changes along the shaft by the area under the shear diagram, so it peaks where"
                " the shear passes through zero. If the forces act in different directions, solve the"
                " vertical and horizontal planes apart, and combine their moments point by point."
            ),
        ),
        example_figures(bending.calculator, 1),
    ),
    Article(
        _("Bending and torsion together"),
        (
            _(
                "The two are replaced by one equivalent torque, or one equivalent moment, and the larger"
                " diameter is taken. The `ASME` code first multiplies each by a factor for shock and"
                " fatigue. A rotating shaft needs one even under a steady load, since every turn reverses"
                " its bending stress."
            ),
        ),
        table=Table(
            "",
            (Column(_("Kind of service")), Column("", "K_m"), Column("", "K_t")),
            [(label, _range(km), _range(kt)) for _key, label, km, kt in combined.SERVICES],
        ),
    ),
    Article(
        _("Theories of failure, and axial loads"),
        (
            _(
                "A test bar yields in plain tension, and a theory of failure says when a shaft under two"
                " stresses does the same. Von Mises fits ductile steel best. Tresca is simpler and asks for"
                " up to `5%` more diameter. Rankine suits brittle metals, and is unsafe for steel in torsion."
            ),
            _(
                "An axial load $F$ stresses the surface of a solid shaft as much as a moment $F·d/8$ would."
                " That holds the diameter, so the design is solved by trial."
            ),
        ),
    ),
    Article(
        _("Stiffness and critical speed"),
        (
            _(
                "A shaft that is strong enough may still bend too far for its gears and bearings. All steels"
                " have nearly one modulus, so only a larger diameter or a shorter span helps."
            ),
            _(
                "At its critical speed a shaft turns as fast as it would vibrate, and the least unbalance"
                " throws it out. The true speed lies between Dunkerley's and Rayleigh's. Keep the working"
                " speed well away from both."
            ),
        ),
        example_figures(deflection.calculator),
    ),
)
