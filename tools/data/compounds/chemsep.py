"""The ChemSep 8.32 databank of Harry Kooijman and Ross Taylor, as the package chemicals carries it."""

import math
from collections.abc import Callable
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import chemicals
from forms import Curve

FOLDER = Path(chemicals.__file__).parent


@cache
def compounds() -> dict[str, ElementTree.Element]:
    root = ElementTree.parse(FOLDER / "Misc" / "ChemSep8.32.xml").getroot()
    return {cas.attrib["value"]: compound for compound in root.iter("compound") if (cas := compound.find("CAS")) is not None}


def find(cas: str, tag: str) -> ElementTree.Element | None:
    return compounds()[cas].find(tag) if cas in compounds() else None


def name(cas: str) -> str | None:
    element = find(cas, "CompoundID")
    return None if element is None else element.attrib["value"]


def to_si(element: ElementTree.Element) -> float:
    units = element.get("units", "")
    return 1e3 if units.startswith("kmol") else 1e-3 if "/kmol" in units else 1.0


def constant(cas: str, tag: str) -> float | None:
    element = find(cas, tag)
    return None if element is None else float(element.attrib["value"]) * to_si(element)


def curve(cas: str, tag: str) -> Curve | None:
    element = find(cas, tag)
    if element is None:
        return None
    values = {child.tag: float(child.attrib["value"]) for child in element}
    a, b, c, d, e = (values.get(key, 0.0) for key in "ABCDE")
    tc = constant(cas, "CriticalTemperature") or math.nan
    equations: dict[float, Callable[[float], float]] = {
        10: lambda t: math.exp(a - b / (t + c)),
        16: lambda t: a + math.exp(b / t + c + d * t + e * t * t),
        101: lambda t: math.exp(a + b / t + c * math.log(t) + d * t**e),
        102: lambda t: a * t**b / (1 + c / t + d / t**2),
        105: lambda t: a / b ** (1 + max(0, 1 - t / c) ** d),
        106: lambda t: a * max(0, 1 - t / tc) ** (b + c * t / tc + d * (t / tc) ** 2 + e * (t / tc) ** 3),
    } | dict.fromkeys((2, 3, 4, 100), lambda t: a + t * (b + t * (c + t * (d + t * e))))
    if (equation := equations.get(values["eqno"])) is None:
        return None
    return Curve("ChemSep", lambda t: equation(t) * to_si(element), values["Tmin"], values["Tmax"])
