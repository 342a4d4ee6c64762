"""Standard thread sizes."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from calculators.engine.tables import read_table

_DATA = Path(__file__).parent / "data"
_METRIC = re.compile(r"[Mm] ?(?P<major>\d+(?:\.\d)?)(?: ?[*xX] ?(?P<pitch>\d(?:\.\d+)?))?(?: mm)?")


@dataclass(frozen=True)
class ThreadSize:
    """Diameters and pitch in millimetres."""

    designation: str
    major: float
    pitch: float
    minor: float
    preferred: bool = True
    pitch_diameter: float | None = None
    stress_area: float = 0

    @property
    def key(self) -> str:
        return self.designation.replace(" ", "").replace("×", "x")


def trapezoidal_sizes() -> list[ThreadSize]:
    return [
        ThreadSize(
            f"Tr {row['d_mm']}×{row['P_mm']}",
            float(row["d_mm"]),
            float(row["P_mm"]),
            float(row["d3_mm"]),
            preferred=row["preferred"] == "yes",
        )
        for row in read_table(_DATA / "thread_trapezoidal.csv")
    ]


def metric_sizes() -> list[ThreadSize]:
    return [
        ThreadSize(
            f"M{row['d_mm']}×{row['P_mm']}",
            float(row["d_mm"]),
            float(row["P_mm"]),
            float(row["d3_mm"]),
            pitch_diameter=float(row["d2_mm"]),
            stress_area=float(row["stress_area_mm2"]),
        )
        for row in read_table(_DATA / "thread_metric.csv")
    ]


def of_metric_thread(dimension: str) -> Callable[[str], str | None]:
    """Reads M16 as this attribute of its size. A fine thread, M16×1.5, gives only its major diameter."""

    def value(text: str) -> str | None:
        if found := _METRIC.fullmatch(text):
            for size in metric_sizes():
                is_coarse = float(found["pitch"] or size.pitch) == size.pitch
                if size.major == float(found["major"]) and (is_coarse or dimension == "major"):
                    return f"{getattr(size, dimension):g} mm"
        return None

    return value
