"""Fits water's virial coefficients, and the two higher terms of every vapor, to IAPWS-95 as CoolProp has it.

usage: python tools/data/steam.py

The numbers that it prints stand in SecondVirial.cs and VirialGas.cs.
"""

import numpy as np
from CoolProp.CoolProp import PropsSI
from numpy.typing import NDArray
from scipy.optimize import least_squares

Array = NDArray[np.float64]

R, TC, PC = 8.314462618, 647.096, 22.064e6
POWERS = (0, 1, 2, 3, 6, 8)
CEILING, HIGHEST_PRESSURE = 0.6, 1.01e7

# An error of 1 % in density weighs as much as one of 250 J/mol.
ENTHALPY_SCALE = 25000


def states() -> list[tuple[float, float]]:
    def highest(t: float) -> float:
        return min(HIGHEST_PRESSURE, 0.999 * float(PropsSI("P", "T", t, "Q", 0, "Water"))) if t < TC else HIGHEST_PRESSURE

    return [(t, share * highest(t)) for t in [*range(300, 700, 15), 584, 750, 850, 1000, 1200] for share in (1, 0.8, 0.5, 0.2)]


def gibbs(terms: Array, t: Array, p: Array) -> Array:
    """The residual Gibbs energy over RT."""
    u = -sum(c * (TC / t) ** n for c, n in zip(terms, POWERS, strict=False)) * TC / PC * p / t
    series = np.where(u > 0, u + terms[6] * u**2 + terms[7] * u**4, u)
    return np.asarray(-series / (1 + (series / CEILING) ** 8) ** 0.125)


def main() -> None:
    t, p = np.array(states()).T
    z, departure = (PropsSI(name, "T", t, "P", p, "Water") for name in ("Z", "Hmolar_residual"))

    def errors(terms: Array) -> Array:
        own_z = 1 + (gibbs(terms, t, p * 1.0001) - gibbs(terms, t, p * 0.9999)) / 2e-4
        own_departure = -R * t * (gibbs(terms, t * 1.0001, p) - gibbs(terms, t * 0.9999, p)) / 2e-4
        return np.concatenate([own_z / z - 1, (own_departure - departure) / ENTHALPY_SCALE])

    fit = least_squares(errors, [0.1, -0.3, -0.1, 0, 0, 0, 0.5, 1])
    print("water:", fit.x[:6].round(6), "higher terms:", fit.x[6:].round(3), f"largest error: {np.abs(fit.fun).max():.2%}")


if __name__ == "__main__":
    main()
