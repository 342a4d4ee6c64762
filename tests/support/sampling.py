"""How many seeded cases a test tries. MIHWAR_DEPTH=5 tries five times as many."""

import os
import random

DEPTH = int(os.environ.get("MIHWAR_DEPTH", 1))


def seeds(count):
    return range(count * DEPTH)


def some(items, count, seed):
    items = list(items)
    return random.Random(seed).sample(items, min(len(items), count * DEPTH))
