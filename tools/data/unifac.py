"""Writes the tables of modified UNIFAC (Dortmund) from those in Caleb Bell's `thermo`.

usage: python tools/data/unifac.py
"""

from pathlib import Path

from thermo import unifac

FOLDER = Path(__file__).parents[2] / "src/ProcessSim.Methods/Mixtures/Liquids"

# The published table calls both the aldehyde group and this ether group CHO.
RENAMED = {26: "CH-O"}


def write(name: str, header: str, rows: list[str]) -> None:
    (FOLDER / name).write_text("\n".join([header, *rows, ""]), encoding="utf-8")


def interactions(table: dict[int, dict[int, tuple[float, float, float]]]) -> list[str]:
    return [f"{m},{n},{a:.7g},{b:.7g},{c:.7g}" for m in sorted(table) for n, (a, b, c) in sorted(table[m].items()) if m != n]


def main() -> None:
    subgroups = [f"{RENAMED.get(key, g.group)},{g.main_group_id},{g.R:g},{g.Q:g}" for key, g in sorted(unifac.DOUFSG.items())]
    write("unifac-groups.csv", "subgroup,main_group,r,q", subgroups)
    write("unifac-2016.csv", "m,n,a,b,c", interactions(unifac.DOUFIP2016))
    write("unifac-completed.csv", "m,n,a,b,c", interactions(unifac.DOUF2IP))


if __name__ == "__main__":
    main()
