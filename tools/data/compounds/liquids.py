"""The row of a compound beyond the first 329: its constants and correlations, if they pass the checks of consistency."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain

import chemicals
import chemsep
import forms
import sources
from forms import Curve, Fit
from scipy.optimize import brentq, least_squares
from sources import R

ATMOSPHERE = 101325.0
LOWEST_PRESSURE = 0.03  # Pa
BOILING_TOLERANCE = 0.08  # in ln P at the measured boiling point: about 3 K
SLOPE_TOLERANCE = 0.05  # of the latent heat against Clapeyron's equation


class Inconsistent(Exception):
    """The sources lack something, or contradict each other. The message names the check."""


@dataclass(frozen=True)
class Fluid:
    cas: str
    inchi_key: str
    atoms: dict[str, int]
    molar_mass: float
    tc: float
    pc: float
    melting: float

    @property
    def coldest(self) -> float:
        return min(max(self.melting, 0.35 * self.tc), 0.85 * self.tc)


def first(form: Callable[[Curve], Fit | None], curves: Iterable[Curve | None], tolerance: float) -> Fit | None:
    """The fit to the first source that the equation can follow."""
    fits = (form(curve) for curve in curves if curve)
    return next((fit for fit in fits if fit and fit.deviation < tolerance), None)


def need[T](value: T | None, what: str) -> T:
    if value is None:
        raise Inconsistent(what)
    return value


def critical_point(cas: str) -> tuple[float, float] | None:
    temperatures = sources.values(chemicals.Tc, chemicals.Tc_methods, cas, "CriticalTemperature")
    pressures = sources.values(chemicals.Pc, chemicals.Pc_methods, cas, "CriticalPressure")
    return sources.twu_critical(cas) or next(zip(temperatures, pressures, strict=False), None)


def measurable(curve: Curve, fluid: Fluid) -> Curve:
    """Lower pressures are seldom measured, and would spoil the fit where it matters."""
    curve = curve.within(fluid.melting - 20, fluid.tc)
    if (sample := curve.sample(60)) is None:
        return curve
    return curve.within(next((t for t, p in zip(*sample, strict=True) if p > LOWEST_PRESSURE), curve.high), curve.high)


def to_critical_point(curve: Curve, fluid: Fluid) -> Curve | None:
    """Carries measurements at low pressure to the critical point: Ambrose and Walton's equation, with one more term for its shape."""
    if (sample := curve.within(0, 0.85 * fluid.tc).sample()) is None:
        return None
    measured = [(t, p) for t, p in zip(*sample, strict=True) if 10 < p < 3e5]
    if len(measured) < 6:
        return None

    def pressure(t: float, omega: float, shape: float) -> float:
        return float(chemicals.Ambrose_Walton(t, fluid.tc, fluid.pc, omega)) * math.exp(shape * (1 - t / fluid.tc) ** 3 * fluid.tc / t)

    best = least_squares(lambda p: [math.log(pressure(t, *p) / value) for t, value in measured], [0.4, 0], bounds=([0, -5], [1.5, 5]))
    is_close = max(abs(best.fun)) < 0.08
    return Curve("Ambrose-Walton", lambda t: pressure(t, *best.x), 0.3 * fluid.tc, fluid.tc) if is_close else None


def vapor_pressure(fluid: Fluid) -> Fit:
    """The first source that reaches the critical point, and that a measured boiling point bears out; failing that, a second source."""
    listed = sources.values(chemicals.Tb, chemicals.Tb_methods, fluid.cas, "NormalBoilingPointTemperature")
    boiling_points = [t for t in [*listed[:1], sources.agreed(listed, 2)] if t]
    antoines = list(sources.curves(fluid.cas, "Antoine"))

    def candidates() -> Iterator[Fit]:
        whole = chain(sources.curves(fluid.cas, "vapor pressure"), [sources.twu_vapor_pressure(fluid.cas)])
        for curve in filter(None, chain(whole, (to_critical_point(curve, fluid) for curve in antoines))):
            fit = forms.vapor_pressure(measurable(curve, fluid))
            if fit and fit.deviation < 0.04 and abs(math.log(fit.at(fluid.tc) / fluid.pc)) < 0.12:
                yield fit

    def boils_right(fit: Fit) -> bool:
        return any(abs(math.log(fit.at(t) / ATMOSPHERE)) < BOILING_TOLERANCE for t in boiling_points)

    def is_confirmed(fit: Fit) -> bool:
        gaps = [disagreement(fit.at, other) for other in antoines]
        return fit.source != "Ambrose-Walton" and any(gap is not None and gap < BOILING_TOLERANCE for gap in gaps)

    passed = chain(filter(boils_right, candidates()), filter(is_confirmed, candidates()))
    return need(next(passed, None), "vapor pressure at the boiling point")


def disagreement(pressure: Callable[[float], float], other: Curve) -> float | None:
    """The root mean square of ln(P / P other), between 1 kPa and 5 bar."""
    if (sample := other.sample(12)) is None:
        return None
    gaps = [math.log(pressure(t) / p) ** 2 for t, p in zip(*sample, strict=True) if 1e3 < p < 5e5]
    return math.sqrt(sum(gaps) / len(gaps)) if gaps else None


def clapeyron(pressure: Callable[[float], float], tc: float, pc: float, t: float) -> float:
    """R T² (d ln P / dT) ΔZ, with Haggenmacher's ΔZ = (1 - Pr / Tr³)^½."""
    slope = math.log(pressure(t + 0.05) / pressure(t - 0.05)) / 0.1
    return R * t * t * slope * math.sqrt(1 - pressure(t) / pc / (t / tc) ** 3)


def latent_heat(fluid: Fluid, pressure: Fit, boiling: float, associates: bool) -> Fit:
    """A measured latent heat that agrees with the vapor pressure's slope, else the one that the slope gives."""
    at = min(boiling, 0.8 * fluid.tc)
    from_slope = clapeyron(pressure.at, fluid.tc, fluid.pc, at)
    for curve in sources.curves(fluid.cas, "latent heat", Tc=fluid.tc):
        fit = forms.latent_heat(curve.within(fluid.coldest, 0.97 * fluid.tc), fluid.tc)
        if fit and fit.deviation < 0.03 and (associates or abs(fit.at(at) / from_slope - 1) < SLOPE_TOLERANCE) and vanishes(fit):
            return fit

    # Haggenmacher's ΔZ fails near the critical point, where Watson's rule takes over.
    joint = 0.8 * fluid.tc

    def derived(t: float) -> float:
        watson: float = ((fluid.tc - max(t, joint)) / (fluid.tc - joint)) ** 0.38
        return clapeyron(pressure.at, fluid.tc, fluid.pc, min(t, joint)) * watson

    fit = forms.latent_heat(Curve("Clapeyron", derived, min(float(pressure.cells["vp_tmin"]), joint - 30), 0.99 * fluid.tc), fluid.tc)
    trouton = from_slope / at
    return need(fit if fit and fit.deviation < 0.04 and vanishes(fit) and 55 < trouton < 150 else None, "latent heat against the slope")


def vanishes(latent: Fit) -> bool:
    """Whether the exponent is positive at the critical point."""
    return sum(float(latent.cells[f"hvap_{letter}"]) for letter in "bcd") > 0.1


def densities(fluid: Fluid) -> Iterator[Curve | None]:
    """Correlations of measurements, then Rackett's equation through one known density."""

    def inverse(volume: Curve) -> Curve:
        return Curve(volume.source, lambda t: 1 / volume.at(t), volume.low, volume.high)

    def rackett(source: str, temperature: float, volume: float) -> Curve:
        ideal = R * fluid.tc / fluid.pc
        z = (volume / ideal) ** (1 / (1 + (1 - temperature / fluid.tc) ** (2 / 7)))
        return Curve(source, lambda t: 1 / (ideal * z ** (1 + (1 - t / fluid.tc) ** (2 / 7))), 0, fluid.tc)

    measured = [*map(inverse, sources.curves(fluid.cas, "liquid volume", Tc=fluid.tc)), chemsep.curve(fluid.cas, "LiquidDensity")]
    yield from (curve for curve in measured if curve and curve.high > 0.9 * fluid.tc)
    yield from (rackett("Rackett", curve.low, 1 / curve.at(curve.low)) for curve in measured if curve)
    if (room := sources.crc(fluid.cas).get("rho")) and fluid.melting < 293 < 0.7 * fluid.tc:
        yield rackett("Rackett", 294, fluid.molar_mass / 1000 / float(room))
    if sources.twu_critical(fluid.cas):
        t = 0.8 * fluid.tc
        yield rackett("Rackett", t, sources.twu_fluid(fluid.cas, t).V_l_sat(t))


def correlations(fluid: Fluid, associates: bool) -> tuple[forms.Row, dict[str, Fit]]:
    """The constants that follow from the vapor pressure, and each property's fit."""
    cas, tc = fluid.cas, fluid.tc
    pressure = vapor_pressure(fluid)
    boiling = float(brentq(lambda t: math.log(pressure.at(t) / ATMOSPHERE), 0.4 * tc, tc))
    omega = -1 - math.log10(pressure.at(0.7 * tc) / fluid.pc)
    need(omega if -0.4 < omega < 1.5 else None, "acentric factor")

    def liquid(curves: Iterable[Curve | None], hottest: float) -> Iterator[Curve]:
        return (curve.within(fluid.coldest, hottest) for curve in curves if curve)

    gases = chain(sources.curves(cas, "gas cp"), sources.estimated_gas_heat_capacities(cas, fluid.atoms, fluid.molar_mass))
    gas = first(lambda curve: forms.heat_capacity(curve.within(min(200, fluid.coldest), 1000), "cp"), gases, 0.03)
    density = first(lambda curve: forms.density(curve, tc), liquid(densities(fluid), 0.98 * tc), 0.02)
    viscosity = first(forms.liquid_viscosity, liquid(sources.curves(cas, "liquid viscosity"), 0.85 * tc), 0.12)
    sastri_rao = Curve("Sastri-Rao", lambda t: chemicals.Sastri_Rao(t, boiling, tc, fluid.pc), 0, tc)
    tensions = liquid(chain(sources.curves(cas, "surface tension", Tc=tc), [sastri_rao]), 0.85 * tc)
    fits = {
        "vapor pressure": pressure,
        "gas cp": need(gas, "ideal-gas heat capacity"),
        "latent heat": latent_heat(fluid, pressure, boiling, associates),
        "density": need(density, "liquid density"),
        "liquid viscosity": viscosity,
        "surface tension": first(lambda curve: forms.surface_tension(curve, tc), tensions, 0.08),
    }
    return {"tb": round(boiling, 2), "omega": round(omega, 4)}, {key: fit for key, fit in fits.items() if fit}
