"""Prints Henry's constants of gases in water, from the tables in Caleb Bell's `thermo`, for `ProcessSim.Data gases --henry FILE`.

usage: python tools/data/henry.py > FILE
"""

import json
import math
from collections.abc import Callable
from pathlib import Path

import thermo
from chemicals.air import iapws04_Henry_air

FOLDER = Path(thermo.__file__).parent / "Interaction Parameters"
WATER, AIR = "7732-18-5", "132259-10-0"

# In falling order of preference, each with the temperatures at which it is trusted.
TABLES = [
    ("ChemSep/henry.json", (283.15, 298.15, 313.15, 328.15, 343.15)),
    ("Sander_henry_T_dep.json", (288.15, 298.15, 308.15)),
    ("Sander_henry_const.json", (298.15,)),
]


def constant(terms: dict[str, float], t: float) -> float:
    """In Pa."""
    return math.exp(terms["A"] + terms["B"] / t + terms["C"] * math.log(t) + terms["D"] * t + terms["E"] / t**2 + terms["F"] * t**2)


def in_water(name: str) -> dict[str, dict[str, float]]:
    pairs = json.loads((FOLDER / name).read_text(encoding="utf-8"))["data"]
    return {pair.split()[0]: terms for pair, terms in pairs.items() if pair.endswith(WATER)}


def main() -> None:
    print("cas,T_K,H_Pa")
    solubility: Callable[[float], float] = iapws04_Henry_air
    print("\n".join(f"{AIR},{t},{1 / solubility(t):.5g}" for t in range(280, 500, 20)))
    check = in_water(TABLES[-1][0])
    seen: set[str] = set()
    for name, temperatures in TABLES:
        for gas, terms in in_water(name).items():
            # A few rows are misprinted by orders of magnitude.
            is_plausible = abs(math.log(constant(terms, 298.15) / constant(check.get(gas, terms), 298.15))) < math.log(8)
            if is_plausible and gas not in seen:
                seen.add(gas)
                print("\n".join(f"{gas},{t},{constant(terms, t):.5g}" for t in temperatures))


if __name__ == "__main__":
    main()
