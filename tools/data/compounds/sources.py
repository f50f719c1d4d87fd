"""What the compilations in chemicals and thermo hold on a compound, the most trusted first."""

import csv
import json
import math
import statistics
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

import chemicals
import chemsep
import thermo
from forms import Curve

R = 8.314462618

# For each property: thermo's class, ChemSep's tag, and the methods that rest on measurements.
MEASURED: dict[str, tuple[Any, str, str]] = {
    "vapor pressure": (thermo.VaporPressure, "VaporPressure", "HEOS_FIT,DIPPR_PERRY_8E,WAGNER_POLING,VDI_PPDS,WAGNER_MCGARRY,ChemSep"),
    "Antoine": (thermo.VaporPressure, "", "Fit 2023,ANTOINE_POLING,LANDOLT,ANTOINE_WEBBOOK"),
    "gas cp": (thermo.HeatCapacityGas, "IdealGasHeatCapacityCp", "HEOS_FIT,TRCIG,ChemSep,WEBBOOK_SHOMATE,JANAF,POLING_POLY"),
    "estimated gas cp": (thermo.HeatCapacityGas, "", "JOBACK"),
    "liquid cp": (
        thermo.HeatCapacityLiquid,
        "LiquidHeatCapacityCp",
        "HEOS_FIT,DIPPR_PERRY_8E,ZABRANSKY_SPLINE,ZABRANSKY_QUASIPOLYNOMIAL,ZABRANSKY_SPLINE_C,ZABRANSKY_QUASIPOLYNOMIAL_C,"
        "ZABRANSKY_SPLINE_SAT,ZABRANSKY_QUASIPOLYNOMIAL_SAT,ChemSep",
    ),
    "room liquid cp": (thermo.HeatCapacityLiquid, "", "CRCSTD,POLING_CONST"),
    "latent heat": (thermo.EnthalpyVaporization, "HeatOfVaporization", "HEOS_FIT,DIPPR_PERRY_8E,VDI_PPDS,ChemSep"),
    "liquid volume": (thermo.VolumeLiquid, "", "HEOS_FIT,DIPPR_PERRY_8E,VDI_PPDS,Fit 2023"),
    "liquid viscosity": (
        thermo.ViscosityLiquid,
        "LiquidViscosity",
        "REFPROP_FIT,DIPPR_PERRY_8E,VDI_PPDS,Fit 2023,ChemSep,VISWANATH_NATARAJAN_3,DUTT_PRASAD,VISWANATH_NATARAJAN_2",
    ),
    "vapor viscosity": (thermo.ViscosityGas, "VaporViscosity", "REFPROP_FIT,DIPPR_PERRY_8E,VDI_PPDS,ChemSep"),
    "surface tension": (thermo.SurfaceTension, "SurfaceTension", "REFPROP_FIT,REFPROP,SOMAYAJULU2,VDI_PPDS,Fit 2023,ChemSep,JASPER"),
}


def curves(cas: str, key: str, **constants: float) -> Iterator[Curve]:
    kind, tag, methods = MEASURED[key]
    known = kind(CASRN=cas, **constants)
    for method in methods.split(","):
        if method == "ChemSep" and (curve := chemsep.curve(cas, tag)):
            yield curve
        elif method in known.all_methods and method in known.T_limits:
            yield Curve(method, partial(known.calculate, method=method), *known.T_limits[method])


def values(function: Callable[..., float | None], methods: Callable[[str], list[str]], cas: str, tag: str) -> list[float]:
    """A constant from each source that did not estimate it, then from ChemSep."""
    estimates = ("JOBACK", "WILSON_JASPERSON", "FEDORS", "WIKIDATA")
    found = [function(cas, method=method) for method in methods(cas) if method not in estimates]
    return [float(value) for value in [*found, chemsep.constant(cas, tag)] if value is not None]


def agreed(found: list[float], tolerance: float) -> float | None:
    """The most trusted value that lies near the median of all: a misprint in one compilation is outvoted."""
    if len(found) < 3:
        return found[0] if found else None
    middle = statistics.median_low(found)
    return next(value for value in found if abs(value - middle) <= tolerance)


@cache
def assignments() -> dict[str, dict[int, int]]:
    """The Dortmund Data Bank's subgroups of modified UNIFAC, by the part of the InChI key that stereoisomers share."""
    found = {}
    with open(Path(thermo.__file__).parent / "Phase Change" / "DDBST UNIFAC assignments.tsv", encoding="utf-8") as file:
        for key, is_valid, _, modified, _ in csv.reader(file, delimiter="\t"):
            if is_valid.split()[1] == "1":
                numbers = [int(word) for word in modified.split()]
                found[key[:14]] = dict(zip(numbers[::2], numbers[1::2], strict=True))
    return found


@cache
def table(path: str) -> dict[str, dict[str, str]]:
    with open(chemsep.FOLDER / path, encoding="utf-8") as file:
        return {row["CAS"]: row for row in csv.DictReader(file, delimiter="\t")}


def crc(cas: str) -> dict[str, str]:
    return table("Misc/Physical Constants of Organic Compounds.csv").get(cas, {})


@cache
def twu_parameters() -> dict[str, dict[str, float]]:
    path = Path(thermo.__file__).parent / "Scalar Parameters" / "PRTwu_PinaMartinez.json"
    parameters: dict[str, dict[str, float]] = json.loads(path.read_text(encoding="utf-8"))["data"]
    return parameters


def twu_critical(cas: str) -> tuple[float, float] | None:
    row = table("Critical Properties/DIPPRPinaMartines.tsv").get(cas)
    return (float(row["Tc"]), float(row["Pc"])) if row and cas in twu_parameters() else None


def twu_fluid(cas: str, temperature: float) -> Any:  # noqa: ANN401
    """Peng-Robinson with the alpha function and volume shift that Piña-Martinez, Privat and Jaubert fitted to evaluated data."""
    tc, pc = twu_critical(cas) or (math.nan, math.nan)
    given = twu_parameters()[cas]
    alpha = (given["TwuPRL"], given["TwuPRM"], given["TwuPRN"])
    return thermo.PRTranslatedTwu(Tc=tc, Pc=pc, omega=0.3, alpha_coeffs=alpha, c=given.get("TwuPRc", 0.0), T=temperature, P=pc)


def twu_vapor_pressure(cas: str) -> Curve | None:
    if (critical := twu_critical(cas)) is None:
        return None
    return Curve("Twu", twu_fluid(cas, critical[0]).Psat, 0.3 * critical[0], critical[0])


@cache
def vibrations() -> dict[str, list[float]]:
    path = chemsep.FOLDER / "Heat Capacity" / "psi4_adjusted_characteristic_temperatures.json"
    temperatures: dict[str, list[float]] = json.loads(path.read_text(encoding="utf-8"))
    return temperatures


def estimated_gas_heat_capacities(cas: str, atoms: dict[str, int], molar_mass: float) -> Iterator[Curve]:
    """From Joback's groups, else from computed vibrations, else from the count of atoms (Lastovka and Shaw)."""
    yield from (Curve(curve.source, curve.at, 250, 1000) for curve in curves(cas, "estimated gas cp"))
    if thetas := vibrations().get(cas):
        yield Curve("vibrations", lambda t: chemicals.heat_capacity.Cpg_statistical_mechanics(t, thetas), 200, 1000)
    similarity = sum(atoms.values()) / molar_mass
    yield Curve("Lastovka-Shaw", lambda t: chemicals.Lastovka_Shaw(t, similarity, MW=molar_mass), 200, 1000)
