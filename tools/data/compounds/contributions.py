"""Group contributions for a user's own compound, regressed on the databank.

Each quantity is a constant plus a share for each Dortmund subgroup. A subgroup's share is drawn toward the sum of its atoms'
shares, so one that few compounds have still gets a fair value.
"""

import math
from collections.abc import Callable

import chemicals
import numpy as np
from details import group_atoms, group_name
from forms import Array, Row
from thermo.unifac import DOUFSG

ELEMENTS = ["C", "H", "N", "O", "S", "F", "Cl", "Br", "I"]
GROUPS = [number for number in sorted(DOUFSG) if number < 178 or number == 201]
FOLDS = 10

Numbers = dict[str, float]


def gas_cp(t: float) -> Callable[[Numbers], float]:
    return lambda c: sum(c[f"cp_{letter}"] * min(max(t, c["cp_tmin"]), c["cp_tmax"]) ** k for k, letter in enumerate("abcde"))


def boiling_volume(c: Numbers) -> float:
    t = 1 - c["tb"] / c["tc"]
    return float(1 / (c["rho_a"] + c["rho_b"] * t ** (1 / 3) + c["rho_c"] * t + c["rho_d"] * t * t))


def ln_viscosity(c: Numbers, t: float) -> float:
    return c["mu_a"] + c["mu_b"] / t + c["mu_c"] * math.log(t)


# What is additive: Ambrose's forms for Tc and Pc, Joback's for the rest. Viscosities are at the boiling point and at 3/4 of it.
QUANTITIES: dict[str, Callable[[Numbers], float]] = {
    "tb_over_gap": lambda c: c["tb"] / (c["tc"] - c["tb"]),
    "root_m_over_pc": lambda c: math.sqrt(c["molar_mass"] / (c["pc"] / 1e5)),
    "vc": lambda c: c["vc"],
    "vb": boiling_volume,
    "hf": lambda c: c["hf"],
    "sf": lambda c: c["sf"],
    "cp_300": gas_cp(300),
    "cp_600": gas_cp(600),
    "cp_900": gas_cp(900),
    "ln_mu_boiling": lambda c: ln_viscosity(c, c["tb"]),
    "ln_mu_cold": lambda c: ln_viscosity(c, 0.75 * c["tb"]),
}
COLUMNS = ["molar_mass", *QUANTITIES]


def features() -> Array:
    """A row for the constant and for each subgroup: the constant, the atoms, and the subgroup itself."""
    atoms = np.array([[group_atoms(number).get(symbol, 0) for symbol in ELEMENTS] for number in GROUPS], dtype=float)
    rows = np.hstack([np.zeros((len(GROUPS), 1)), atoms, np.eye(len(GROUPS))])
    return np.vstack([np.eye(1, rows.shape[1]), rows])


def regress(counts: Array, target: Array) -> Array:
    """The shares, by ridge regression with Cauchy's weights against misprints."""
    matrix = counts @ features()
    ridge = np.diag([1e-6] + [1e-2] * len(ELEMENTS) + [0.3] * len(GROUPS))
    weights = np.ones_like(target)
    for _ in range(8):
        coefficients = np.linalg.solve(matrix.T @ (weights[:, None] * matrix) + ridge, matrix.T @ (weights * target))
        residuals = matrix @ coefficients - target
        weights = 1 / (1 + (residuals / (4 * np.median(np.abs(residuals)))) ** 2)
    return features() @ coefficients


def cross_validate(key: str, counts: Array, target: Array) -> None:
    fold = np.arange(len(target)) % FOLDS
    errors = np.zeros_like(target)
    for k in range(FOLDS):
        errors[fold == k] = counts[fold == k] @ regress(counts[fold != k], target[fold != k]) - target[fold == k]
    is_relative = not key.startswith(("hf", "sf", "ln_"))
    median, tail = np.quantile(np.abs(errors / target if is_relative else errors), [0.5, 0.9])
    print(f"estimate of {key}: {len(target)} compounds, {'relative ' * is_relative}error {median:.3g} (median), {tail:.3g} (nine in ten)")


def fit(compounds: list[Row], details: list[Row]) -> list[Row]:
    by_cas = {row["cas"]: row for row in compounds}
    known: list[tuple[list[float], Numbers]] = []
    for detail in details:
        groups = dict(word.split(":") for word in str(detail["groups"]).split())
        cells = by_cas[detail["cas"]] | detail
        numbers = {
            key: float(cell) for key, cell in cells.items() if key not in ("name", "aliases", "cas", "formula", "groups") and cell != ""
        }
        if sum(map(int, groups.values())) > 1:
            known.append(([1, *(float(groups.get(group_name(number), 0)) for number in GROUPS)], numbers))

    rows: list[Row] = [{"group": "", "molar_mass": 0}]
    rows += [{"group": group_name(number), "molar_mass": round(chemicals.molecular_weight(group_atoms(number)), 3)} for number in GROUPS]
    for key, quantity in QUANTITIES.items():
        cases = [(counts, value) for counts, numbers in known if (value := attempt(quantity, numbers)) is not None]
        counts, target = np.array([case[0] for case in cases]), np.array([case[1] for case in cases])
        cross_validate(key, counts, target)
        for row, share in zip(rows, regress(counts, target), strict=True):
            row[key] = float(f"{share:.5g}")
    return rows


def attempt(quantity: Callable[[Numbers], float], numbers: Numbers) -> float | None:
    """None if the compound lacks a number that the quantity needs."""
    try:
        return quantity(numbers)
    except KeyError:
        return None
