"""Makes more-compounds.csv, compound-details.csv and group-contributions.csv. It reads compounds.csv, and leaves it alone.

usage: python tools/data/compounds        (needs chemicals 1.5.2, thermo 0.6.1 and scipy, from conda-forge)
"""

import csv
import statistics
import warnings
from collections import Counter, defaultdict
from pathlib import Path

import chemicals
import chemsep
import contributions
import details
import liquids
import names
import sources
from forms import Fit, Row
from liquids import Fluid, Inconsistent, need

DATABANK = Path(__file__).parents[3] / "src" / "ProcessSim.Engine" / "Databank"
DETAIL_COLUMNS = (
    "cas,groups,hf,sf,tm,hfus,vc,dipole,vp_error,cpl_a,cpl_b,cpl_c,cpl_d,cpl_e,cpl_tmin,cpl_tmax,muv_a,muv_b,muv_c,muv_tmin,muv_tmax"
)
ELEMENTS = {"C", "H", "N", "O", "S", "F", "Cl", "Br", "I", "Si", "P", "B"}
AIR, AIR_FORMULA, AIR_MOLAR_MASS = "132259-10-0", "N1.5624O0.4192Ar0.0092", 28.9586
CARBOXYL = {42, 43}


def melting_point(cas: str, tc: float) -> float:
    """Zero if it is unknown."""
    found = sources.values(chemicals.Tm, chemicals.Tm_methods, cas, "NormalMeltingPointTemperature")
    return sources.agreed([value for value in found if value < 0.9 * tc], 1.5) or 0


def inchi_key(cas: str) -> str:
    try:
        return str(chemicals.search_chemical(cas).InChI_key)
    except ValueError:
        return ""


def identify(cas: str) -> tuple[str, float, dict[str, int], list[str]]:
    """The formula, molar mass, atoms and catalog names."""
    if cas == AIR:
        return AIR_FORMULA, AIR_MOLAR_MASS, {}, []
    try:
        entry = chemicals.search_chemical(cas)
    except ValueError:
        raise Inconsistent("formula") from None
    need(entry if entry.CASs == cas and entry.formula.isalnum() and "." not in entry.smiles else None, "formula")
    atoms = chemicals.simple_formula_parser(entry.formula)
    need(atoms if len(atoms) > 1 and atoms.keys() <= ELEMENTS or cas in chemsep.compounds() else None, "elements")
    return entry.formula, round(entry.MW, 4), atoms, [entry.common_name]


class Tables:
    def __init__(self) -> None:
        with open(DATABANK / "compounds.csv", encoding="utf-8") as file:
            self.first: list[Row] = [dict(row) for row in csv.DictReader(file)]
        self.taken = {name.lower() for row in self.first for name in f"{row['name']}|{row['aliases']}".split("|")}
        self.more: list[Row] = []
        self.details: list[Row] = []
        self.fits: dict[str, list[Fit]] = defaultdict(list)
        self.refused: Counter[str] = Counter()

    def join(self, row: Row, fits: dict[str, Fit]) -> Row:
        for key, fit in fits.items():
            self.fits[key].append(fit)
            row = row | fit.cells
        return row

    def add_details(self, fluid: Fluid, main: Row) -> None:
        row = self.join(*details.details(fluid, main)) | {"cas": fluid.cas}
        self.details.append(row | ({"sf": 4.7, "tm": "", "hfus": ""} if fluid.cas == AIR else {}))

    def describe(self, main: Row) -> None:
        cas, tc, atoms = str(main["cas"]), float(main["tc"]), chemicals.simple_formula_parser(main["formula"])
        self.add_details(Fluid(cas, inchi_key(cas), atoms, float(main["molar_mass"]), tc, float(main["pc"]), melting_point(cas, tc)), main)

    def add(self, cas: str) -> None:
        formula, molar_mass, atoms, catalog_names = identify(cas)
        tc, pc = need(liquids.critical_point(cas), "critical point")
        fluid = Fluid(cas, inchi_key(cas), atoms, molar_mass, tc, pc, melting_point(cas, tc))
        constants, fits = liquids.correlations(fluid, associates=bool(CARBOXYL & details.groups(fluid).keys()) or formula in ("FH", "NO2"))
        name, *aliases = need(names.choose(cas, catalog_names, self.taken) or None, "name")
        row: Row = {
            "name": name,
            "aliases": "|".join(aliases),
            "cas": cas,
            "formula": formula,
            "molar_mass": molar_mass,
            "tc": tc,
            "pc": pc,
        }
        heat = details.heat_of_formation(cas)
        self.more.append(self.join(row | constants | {"hf": "" if heat is None else heat}, fits))
        self.add_details(fluid, self.more[-1])

    def report(self) -> None:
        heats = {row["cas"] for row in self.first + self.more + self.details if row.get("hf", "") != ""}
        formed = {row["cas"] for row in self.details if "sf" in row} & heats
        grouped = {row["cas"] for row in self.details if row["groups"]}
        print(f"{len(self.details)} compounds: {len(formed)} with formation data, {len(grouped)} groups, {len(formed & grouped)} both")
        print(f"left out, by the check that failed: {dict(self.refused)}")
        for key, fits in self.fits.items():
            deviations = [fit.deviation for fit in fits]
            counts = dict(Counter(fit.source for fit in fits).most_common())
            print(
                f"{key}: {len(fits)}, fitted within {statistics.median(deviations):.2%} (median), {max(deviations):.1%} (worst); {counts}"
            )


def write(name: str, columns: list[str], rows: list[Row]) -> None:
    partial = DATABANK / f"{name}.partial"
    with open(partial, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, lineterminator="\n")
        writer.writeheader()
        writer.writerows({key: f"{value:.9g}" if isinstance(value, float) else value for key, value in row.items()} for row in rows)
    partial.replace(DATABANK / name)


def main() -> None:
    warnings.simplefilter("ignore")
    tables = Tables()
    for row in tables.first:
        tables.describe(row)
    candidates = (sources.twu_parameters().keys() | chemsep.compounds().keys() | names.USUAL.keys()) - {
        str(row["cas"]) for row in tables.first
    }
    for cas in sorted(candidates, key=lambda cas: (cas not in chemsep.compounds(), int(cas.replace("-", "")))):
        try:
            tables.add(cas)
        except Inconsistent as failure:
            tables.refused[str(failure)] += 1
            if cas in names.USUAL:
                raise
    write("more-compounds.csv", list(tables.first[0]), sorted(tables.more, key=lambda row: str(row["name"]).lower()))
    write("compound-details.csv", DETAIL_COLUMNS.split(","), sorted(tables.details, key=lambda row: str(row["cas"])))
    write("group-contributions.csv", ["group", *contributions.COLUMNS], contributions.fit(tables.first + tables.more, tables.details))
    tables.report()


main()
