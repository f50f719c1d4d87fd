"""The databank's equations (docs/components.md), and their fits to a source's curve."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Row = dict[str, float | str]


@dataclass(frozen=True)
class Curve:
    """A property against temperature, in SI units, and where it holds."""

    source: str
    at: Callable[[float], float]
    low: float
    high: float

    def within(self, low: float, high: float) -> "Curve":
        return replace(self, low=max(self.low, low), high=min(self.high, high))

    def sample(self, count: int = 24) -> tuple[Array, Array] | None:
        """None where the range is empty or the source gives values that cannot be."""
        if not self.high > self.low + 1:
            return None
        temperatures = np.linspace(self.low, self.high, count)
        try:
            values = np.array([self.at(float(t)) for t in temperatures], dtype=float)
        except (ArithmeticError, ValueError, TypeError):
            return None
        return (temperatures, values) if np.all(np.isfinite(values) & (values > 0)) else None


@dataclass(frozen=True)
class Fit:
    """The cells of a table's row, and their largest relative deviation from the source."""

    source: str
    cells: Row
    deviation: float
    at: Callable[[float], float]


Terms = Callable[[Array], list[Array]]


def fit(curve: Curve, prefix: str, terms: Terms, logarithmic: bool, ranged: bool = False) -> Fit | None:
    """Least relative squares for a sum of terms, which gives the value or its logarithm."""
    if (sample := curve.sample()) is None:
        return None
    t, values = sample
    matrix = np.column_stack(terms(t)) / (1 if logarithmic else values[:, None])
    target = np.log(values) if logarithmic else np.ones_like(values)
    scale = np.abs(matrix).max(axis=0)
    coefficients = np.linalg.lstsq(matrix / scale, target, rcond=None)[0] / scale

    def at(temperature: float) -> float:
        total = float(np.column_stack(terms(np.array([temperature])))[0] @ coefficients)
        return math.exp(total) if logarithmic else total

    cells: Row = {f"{prefix}_{letter}": float(value) for letter, value in zip("abcde", coefficients, strict=False)}
    if ranged:
        cells |= {f"{prefix}_tmin": round(curve.low, 2), f"{prefix}_tmax": round(curve.high, 2)}
    return Fit(curve.source, cells, float(np.abs(matrix @ coefficients - target).max()), at)


def with_factor(result: Fit | None, prefix: str) -> Fit | None:
    """The first coefficient of a power law was fitted as its logarithm."""
    key = f"{prefix}_a"
    return result and replace(result, cells=result.cells | {key: math.exp(float(result.cells[key]))})


def vapor_pressure(curve: Curve) -> Fit | None:
    """ln P = a + b/T + c ln T + d T^e, with whichever of the usual exponents fits best."""

    def with_exponent(e: int) -> Fit | None:
        result = fit(curve, "vp", lambda t: [t**0, 1 / t, np.log(t), t**e], logarithmic=True, ranged=True)
        return result and replace(result, cells=result.cells | {"vp_e": e})

    return min(filter(None, map(with_exponent, (1, 2, 6))), key=lambda result: result.deviation, default=None)


def heat_capacity(curve: Curve, prefix: str) -> Fit | None:
    """A quartic in T; a straight line over a short range, where more terms would only lose digits."""
    count = 5 if curve.high > 1.3 * curve.low else 2
    result = fit(curve, prefix, lambda t: [t**k for k in range(count)], logarithmic=False, ranged=True)
    zeros: Row = {f"{prefix}_{letter}": 0 for letter in "abcde"}
    return result and replace(result, cells=zeros | result.cells)


def latent_heat(curve: Curve, tc: float) -> Fit | None:
    """a (1 - r)^(b + c r + d r²)."""
    result = fit(curve, "hvap", lambda t: [t**0] + [np.log(1 - t / tc) * (t / tc) ** k for k in range(3)], logarithmic=True)
    return with_factor(result, "hvap")


def density(curve: Curve, tc: float) -> Fit | None:
    """a + b t^(1/3) + c t + d t², with t = 1 - r."""
    return fit(curve, "rho", lambda t: [(1 - t / tc) ** k for k in (0, 1 / 3, 1, 2)], logarithmic=False)


def liquid_viscosity(curve: Curve) -> Fit | None:
    """ln mu = a + b/T + c ln T."""
    return fit(curve, "mu", lambda t: [t**0, 1 / t, np.log(t)], logarithmic=True, ranged=True)


def vapor_viscosity(curve: Curve) -> Fit | None:
    """ln mu = a + b/T + c ln T."""
    return fit(curve, "muv", lambda t: [t**0, 1 / t, np.log(t)], logarithmic=True, ranged=True)


def surface_tension(curve: Curve, tc: float) -> Fit | None:
    """a (1 - r)^b."""
    return with_factor(fit(curve, "sigma", lambda t: [t**0, np.log(1 - t / tc)], logarithmic=True), "sigma")
