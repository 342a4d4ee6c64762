"""The reference page of chain drives."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.chains import drive

ARTICLES = (
    Article(
        _("The roller chain"),
        (
            _(
                "A chain joins parallel shafts that are too far apart for gears, and unlike a belt it cannot"
                " slip. Inner and outer links alternate: a pin of the outer link turns in a bush of the"
                " inner one, and a roller on the bush meets the sprocket's tooth. The pitch, from pin to"
                " pin, names the chain."
            ),
            _(
                "The chain lies on its sprocket as a polygon, so its speed ripples with every tooth. More"
                " teeth and a smaller pitch make it run more smoothly, which is why a fast drive takes"
                " several strands rather than one coarse chain."
            ),
        ),
        example_figures(drive.calculator, 1),
    ),
    Article(
        _("Wear sets the pitch"),
        (
            _(
                "A chain rarely breaks. Its pins and bushes wear until it grows too long and climbs the"
                " teeth, so it is chosen by the pressure in its joints. The allowable pressure falls with"
                " speed, and the service factor allows for shocks, lubrication and hours of work."
            ),
            _(
                "The allowable pressure itself depends on the pitch. So assume a pitch, read the pressure,"
                " find the pitch that is needed, and try the next size if the assumed one falls short."
            ),
        ),
    ),
    Article(
        _("Choosing from a catalogue"),
        (
            _(
                "Makers rate one strand of each chain by the speed of its small sprocket. Multiply the power"
                " by the service factor, divide it by the factors of the teeth and of the strands, and take"
                " the smallest chain whose rating reaches that. Strands never share a load quite equally, so"
                " their factor is less than their number."
            ),
            _(
                "Some books check the breaking load instead. They ask for a large safety factor, because it"
                " must cover wear and shocks as well."
            ),
        ),
    ),
)
