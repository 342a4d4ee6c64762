"""The heaviest problems that are legal."""

from calculators.projects.document import Document, Entry, keys

GRID = {
    "calculator": "fastener-group",
    "inputs": {
        "layout": "grid",
        "grid_columns": "20",
        "grid_rows": "10",
        "spacing_x": "80 mm",
        "spacing_y": "70 mm",
        "diameter": "16 mm",
        "loads": [{"fy": "-30 kN", "x": "2200 mm", "y": "0 mm"}],
    },
}


def project_of(problems, notes=""):
    stored = ({"units": "si", "overrides": {}} | problem for problem in problems)
    return Document(
        "Long", "", [Entry(key, key, notes, each) for key, each in zip(keys(), stored, strict=False)]
    )
