import random

STATEMENT = "احسب القوة على أشد البراغي تحميلًا. " * 80


def fasteners(count, **changes):
    """A form with so many bolts, scattered so that it packs badly."""
    chance = random.Random(count)
    rows = {
        f"fasteners.{row}.{axis}": f"{chance.uniform(-900, 900):.1f} mm"
        for row in range(count)
        for axis in "xy"
    }
    return rows | {"loads.0.fy": "-16 kN", "loads.0.x": "400 mm", "loads.0.y": "0 mm"} | changes
