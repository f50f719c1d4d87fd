"""What every compound has besides its main row: groups, formation data, melting, and the heat capacity of its liquid."""

import math
import statistics
from collections.abc import Iterator

import chemicals
import forms
import sources
from chemicals.dipole import dipole_moment_methods
from chemicals.elements import periodic_table
from chemicals.reaction import Hfg_methods, S0g_methods
from forms import Curve, Fit, Row
from liquids import Fluid, disagreement, first
from thermo.unifac import DOUFSG

AGREEMENT, MISPRINT = 4000, 25000  # J/mol

# Compilations share their sources, so they agree better than they are right. The factor is from the bank's cross-validation.
SHARED_SOURCES = 1.7

DIATOMIC = {"H", "N", "O", "F", "Cl", "Br", "I"}

# The subgroups whose atoms thermo lists for matching a pattern, not for counting.
FORMULAS = {27: "C2H4O", 54: "CH3NO2", 55: "CH2NO2", 56: "CHNO2", 57: "CNO2", 83: "C1.5H3O"}

# Where the Dortmund Data Bank's list has no entry. If the table has no exact subgroup, the nearest of the same main group stands in.
GROUPS: dict[str, dict[int, int]] = {
    "56-81-5": {2: 2, 3: 1, 14: 2, 81: 1},  # glycerol
    "108-24-7": {18: 1, 21: 1},  # acetic anhydride
    "565-80-0": {1: 4, 3: 1, 19: 1},  # diisopropyl ketone
    "111-40-0": {2: 1, 29: 2, 32: 1},  # diethylenetriamine
    "75-33-2": {1: 2, 60: 1},  # isopropyl mercaptan
    "513-53-1": {1: 2, 2: 1, 60: 1},  # sec-butyl mercaptan
    "75-66-1": {1: 3, 60: 1},  # tert-butyl mercaptan
    "126-98-7": {1: 1, 68: 1},  # methacrylonitrile
    "75-52-5": {54: 1},  # nitromethane
    "79-46-9": {1: 2, 56: 1},  # 2-nitropropane
    "88-72-2": {9: 4, 11: 1, 57: 1},  # o-nitrotoluene
    "96-49-1": {113: 1},  # ethylene carbonate
    "108-32-7": {1: 1, 113: 1},  # propylene carbonate
    "74-87-3": {44: 1},  # methyl chloride
}


def group_name(number: int) -> str:
    """The ether's CHO gets a hyphen, to tell it from the aldehyde's."""
    return "CH-O" if number == 26 else str(DOUFSG[number].group)


def group_atoms(number: int) -> dict[str, float]:
    return dict(chemicals.simple_formula_parser(FORMULAS[number]) if number in FORMULAS else DOUFSG[number].atoms)


def groups(fluid: Fluid) -> dict[int, int]:
    """Its subgroups in modified UNIFAC, if their atoms add up to its formula."""
    if fluid.cas in GROUPS:
        return GROUPS[fluid.cas]
    found = sources.assignments().get(fluid.inchi_key[:14], {})
    if not found.keys() <= DOUFSG.keys():
        return {}
    symbols = {symbol for number in found for symbol in group_atoms(number)} | fluid.atoms.keys()
    atoms = {symbol: sum(count * group_atoms(number).get(symbol, 0) for number, count in found.items()) for symbol in symbols}
    return found if all(atoms[symbol] == fluid.atoms.get(symbol, 0) for symbol in symbols) else {}


def heats_of_formation(cas: str) -> list[float]:
    return sources.values(chemicals.Hfg, Hfg_methods, cas, "HeatOfFormation")


def heat_of_formation(cas: str) -> float | None:
    """None where there are only two compilations, and they are far apart."""
    found = heats_of_formation(cas)
    return None if len(found) == 2 and abs(found[0] - found[1]) > MISPRINT else sources.agreed(found, AGREEMENT)


def corrected_heat_of_formation(cas: str, main: Row) -> float | None:
    """For a main row that has none, or whose value most compilations contradict by far. Joback's estimate has a vote."""
    heat = heat_of_formation(cas)
    if heat is None or main["hf"] == "":
        return heat

    def votes(value: float) -> int:
        return sum(abs(other - value) < AGREEMENT for other in heats_of_formation(cas))

    listed = float(main["hf"])
    estimate = chemicals.Hfg(cas, method="JOBACK") if "JOBACK" in Hfg_methods(cas) else listed
    majority = votes(heat) - votes(listed) + (abs(heat - estimate) < abs(listed - estimate))
    return heat if abs(heat - listed) > MISPRINT and majority >= 2 else None


def entropy_of_formation(fluid: Fluid) -> float | None:
    """The gas's absolute entropy less that of its elements. A gas has at least the entropy of its translation (Sackur-Tetrode)."""
    translation = 108.85 + 1.5 * sources.R * math.log(fluid.molar_mass)
    found = sources.values(chemicals.S0g, S0g_methods, fluid.cas, "AbsEntropy")
    absolute = sources.agreed([value for value in found if translation - 1 < value < translation + 60 * sum(fluid.atoms.values())], 4)
    if absolute is None:
        return None
    standard = {symbol: float(periodic_table[symbol].S0) for symbol in fluid.atoms} | {"C": 5.74, "H": 130.68, "N": 191.61, "O": 205.15}
    elements = sum(count * standard[symbol] / (2 if symbol in DIATOMIC else 1) for symbol, count in fluid.atoms.items())
    is_element = len(fluid.atoms) == 1 and abs(absolute - elements) < 0.5
    return 0 if is_element else round(absolute - float(elements), 2)


def liquid_heat_capacities(fluid: Fluid, main: Row) -> Iterator[Curve]:
    """Measured curves, the long ones first; then one value at room temperature. Short ones go on in the shape of Rowlinson and Poling."""
    omega, hottest = float(main["omega"]), 0.9 * fluid.tc

    def shape(t: float) -> float:
        held = min(max(t, float(main["cp_tmin"])), float(main["cp_tmax"]))
        gas = sum(float(main[f"cp_{letter}"]) * held**k for k, letter in enumerate("abcde"))
        return float(chemicals.Rowlinson_Poling(t, fluid.tc, omega, gas))

    def continued(curve: Curve) -> Curve:
        def at(t: float) -> float:
            inside = min(max(t, curve.low), curve.high)
            return curve.at(inside) * shape(t) / shape(inside)

        return Curve(curve.source, at, min(curve.low, max(fluid.coldest, curve.low - 40)), hottest)

    found = [curve.within(fluid.coldest, hottest) for curve in sources.curves(fluid.cas, "liquid cp")]
    found = [curve for curve in found if curve.sample(4)]
    yield from map(continued, sorted(found, key=lambda curve: curve.high < 0.65 * fluid.tc))
    if fluid.melting < 298.15 < 0.8 * fluid.tc:
        yield from (continued(Curve("room temperature", curve.at, 298.15, 298.15)) for curve in sources.curves(fluid.cas, "room liquid cp"))


def vapor_pressure_error(cas: str, main: Row) -> float:
    """How far the other compilations lie from the table, in ln P; no less than good measurements differ."""
    a, b, c, d, e = (float(main[f"vp_{letter}"]) for letter in "abcde")
    others = [*sources.curves(cas, "vapor pressure"), *sources.curves(cas, "Antoine")]
    inside = [other.within(float(main["vp_tmin"]), float(main["vp_tmax"])) for other in others]
    gaps = [disagreement(lambda t: math.exp(a + b / t + c * math.log(t) + d * t**e), other) for other in inside]
    known = [gap for gap in gaps if gap is not None]
    spread = max(statistics.median(known), 0.004 if len(known) > 2 else 0.02) if known else 0.05
    return round(min(SHARED_SOURCES * spread, 0.2), 3)


def details(fluid: Fluid, main: Row) -> tuple[Row, dict[str, Fit]]:
    cas = fluid.cas
    volume = sources.agreed(sources.values(chemicals.Vc, chemicals.Vc_methods, cas, "CriticalVolume"), 1e-5)
    is_plausible = volume is not None and 0.1 < fluid.pc * volume / (sources.R * fluid.tc) < 0.4
    dipoles = sources.values(chemicals.dipole_moment, dipole_moment_methods, cas, "")
    fusion = sources.agreed(sources.values(chemicals.Hfus, chemicals.Hfus_methods, cas, "HeatOfFusionAtMeltingPoint"), 500)
    constants = {
        "groups": " ".join(f"{group_name(number)}:{count}" for number, count in sorted(groups(fluid).items())),
        "hf": corrected_heat_of_formation(cas, main),
        "sf": entropy_of_formation(fluid),
        "tm": round(fluid.melting, 2) or None,
        "hfus": fusion and fluid.melting and 1 < fusion / fluid.melting < 400 and round(fusion) or None,
        "vc": float(f"{volume:.4g}") if is_plausible else None,
        "dipole": round(dipoles[0], 2) if dipoles else None,
        "vp_error": vapor_pressure_error(cas, main),
    }
    gases = (curve.within(0.45 * fluid.tc, 1000) for curve in sources.curves(cas, "vapor viscosity"))
    fits = {
        "liquid cp": first(lambda curve: forms.heat_capacity(curve, "cpl"), liquid_heat_capacities(fluid, main), 0.03),
        "vapor viscosity": first(forms.vapor_viscosity, gases, 0.05),
    }
    return {key: value for key, value in constants.items() if value is not None}, {key: fit for key, fit in fits.items() if fit}
