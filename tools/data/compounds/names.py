"""A compound's name and aliases. None may take a name that another compound already has."""

import re

import chemsep
import sources

# The names that engineers use, the main one first.
USUAL = {
    "132259-10-0": "air",
    "872-50-4": "N-methyl-2-pyrrolidone|NMP|N-methylpyrrolidone|1-methyl-2-pyrrolidone",
    "96-47-9": "2-methyltetrahydrofuran|2-MeTHF|MeTHF",
    "108-21-4": "isopropyl acetate|2-propyl acetate",
    "123-51-3": "3-methyl-1-butanol|isoamyl alcohol|isopentanol|isopentyl alcohol",
    "123-92-2": "isoamyl acetate|isopentyl acetate",
    "628-63-7": "n-pentyl acetate|amyl acetate|pentyl acetate",
    "111-46-6": "diethylene glycol|DEG",
    "112-27-6": "triethylene glycol|TEG",
    "112-60-7": "tetraethylene glycol",
    "57-55-6": "propylene glycol|1,2-propanediol|1,2-propylene glycol",
    "126-33-0": "sulfolane|sulpholane",
    "105-59-9": "methyldiethanolamine|MDEA|N-methyldiethanolamine",
    "111-42-2": "diethanolamine|DEA",
    "102-71-6": "triethanolamine",
    "108-05-4": "vinyl acetate|VAM",
    "96-48-0": "gamma-butyrolactone|GBL|butyrolactone",
    "104-76-7": "2-ethyl-1-hexanol|2-ethylhexanol",
    "109-86-4": "2-methoxyethanol|methyl cellosolve",
    "110-80-5": "2-ethoxyethanol|cellosolve",
    "111-76-2": "2-butoxyethanol|butyl cellosolve|butyl glycol",
    "107-98-2": "1-methoxy-2-propanol|PGME|propylene glycol monomethyl ether",
    "108-65-6": "1-methoxy-2-propyl acetate|PGMEA",
    "110-71-4": "1,2-dimethoxyethane|monoglyme|glyme",
    "111-96-6": "diglyme|diethylene glycol dimethyl ether",
    "127-18-4": "tetrachloroethylene|perchloroethylene",
    "106-89-8": "epichlorohydrin",
    "95-50-1": "o-dichlorobenzene|1,2-dichlorobenzene",
    "106-46-7": "p-dichlorobenzene|1,4-dichlorobenzene",
    "79-31-2": "isobutyric acid",
    "109-52-4": "n-pentanoic acid|valeric acid",
    "98-83-9": "alpha-methylstyrene",
    "5989-27-5": "d-limonene|limonene",
    "10102-44-0": "nitrogen dioxide|NO2",
    "7446-11-9": "sulfur trioxide|SO3",
    "7722-84-1": "hydrogen peroxide|H2O2",
    "75-45-6": "chlorodifluoromethane|R22",
    "75-37-6": "1,1-difluoroethane|R152a",
    "354-33-6": "pentafluoroethane|R125",
    "75-71-8": "dichlorodifluoromethane|R12",
    "75-69-4": "trichlorofluoromethane|R11",
}

# Names that go into a YAML list or an address as they stand: no brackets, dots or colons, no comma before a space, and no catalog code.
PLAIN = re.compile(r"(?!.*, )(?!.*\d{3})[a-z0-9][a-z0-9 ,'-]{2,48}[a-z]")


def choose(cas: str, catalog_names: list[str], taken: set[str]) -> list[str]:
    """The main name, then the aliases; empty if none is usable. They are added to those taken."""
    yaws = sources.table("Reactions/Yaws Hf S0 (g).tsv").get(cas, {}).get("name")
    listed = [name.strip().lower() for name in (chemsep.name(cas), sources.crc(cas).get("Name"), yaws, *catalog_names) if name]
    reserved = {name.lower() for other, names in USUAL.items() if other != cas for name in names.split("|")}
    chosen = []
    for name in [*filter(None, USUAL.get(cas, "").split("|")), *filter(PLAIN.fullmatch, listed)]:
        if name.lower() not in taken and name.lower() not in reserved:
            taken.add(name.lower())
            chosen.append(name)
    return chosen
