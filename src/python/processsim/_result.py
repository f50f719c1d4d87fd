"""A solved flowsheet."""

from __future__ import annotations

import html
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from ._engine import StrPath, encode
from ._errors import AddressError, Diagnostic, InvalidFlowsheet, diagnostics

if TYPE_CHECKING:
    import pandas

Units = Literal["metric", "si", "us"]


@dataclass(frozen=True)
class Chart:
    """A picture as SVG text. A notebook shows it."""

    name: str
    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


class Result:
    """Made by `Flowsheet.solve`. Values are fetched when they are asked for; the engine solves again if it has let them go."""

    def __init__(self, name: str, ask: Callable[[str], dict[str, Any]]) -> None:
        self.name = name
        self._ask = ask
        self.warnings = diagnostics(ask("")["warnings"])

    def __getitem__(self, address: str) -> Any:
        """The value at an address such as "column.reboiler_duty": a number in SI, a word, a list, or None if unknown."""
        return self.read([address])[address]

    def read(self, addresses: Iterable[str]) -> dict[str, Any]:
        """Several values in one exchange with the engine."""
        wanted = list(addresses)
        try:
            return dict(zip(wanted, self._ask(f',"read":{encode(wanted)}')["values"], strict=True))
        except InvalidFlowsheet as error:
            if error.code.startswith("unknown-"):
                raise AddressError(error.errors) from None
            raise

    @cached_property
    def json(self) -> dict[str, Any]:
        """The whole result, as `processsim run --format json` prints it."""
        document: dict[str, Any] = self._ask(',"want":"json"')["json"]
        return document

    @property
    def streams(self) -> pandas.DataFrame:
        """A row for each stream, and a column for each of its keys, such as `temperature` or `composition.benzene`."""
        import pandas

        streams = self.json["streams"]
        named = {stream.get("outlet") for stream in streams.values()}
        rows = {name: _flatten(stream) for name, stream in streams.items() if name not in named}
        return pandas.DataFrame.from_dict(rows, orient="index", dtype=float).rename_axis("stream")

    def table(self, unit: str, name: str = "profile") -> pandas.DataFrame:
        """One of a unit's tables, such as a column's profile."""
        import pandas

        tables = _entry(self.json["units"], unit, "unit")["tables"]
        return pandas.DataFrame(_entry(tables, name, f"table of {unit}"), dtype=float)

    def charts(self, units: Units = "metric") -> dict[str, Chart]:
        """The flow diagram and every chart, by the names of their files in a report."""
        figures = self._ask(f',"want":"charts","units":{encode(units)}')["charts"]
        return {name: Chart(name, svg) for name, svg in figures.items()}

    def html(self, units: Units = "metric") -> str:
        """The report as one page."""
        page: str = self._ask(f',"want":"html","units":{encode(units)}')["html"]
        return page

    def save(self, folder: StrPath, units: Units = "metric") -> None:
        """Writes the report, workbook, tables and charts, as `processsim run --out` does."""
        self._ask(f',"want":"folder","units":{encode(units)},"folder":{encode(os.path.abspath(folder))}')

    def __repr__(self) -> str:
        return f"<Result {self.name!r}, solved with {len(self.warnings)} warnings>"

    def _repr_html_(self) -> str:
        # The frame keeps the page's styles out of the notebook.
        return f'<iframe sandbox srcdoc="{html.escape(self.html())}" style="width:100%;height:40em;border:0"></iframe>'


def _entry(entries: dict[str, Any], name: str, kind: str) -> Any:
    for key, value in entries.items():
        if key.casefold() == name.casefold():
            return value
    hint = f"There are: {', '.join(entries)}." if entries else None
    raise AddressError([Diagnostic("unknown-name", name, f"there is no {kind} named '{name}'", hint)])


def _flatten(value: Any, prefix: str = "") -> dict[str, Any]:
    """The numbers under their addresses, in which a list counts from 1."""
    if isinstance(value, list):
        value = {str(position): item for position, item in enumerate(value, 1)}
    if not isinstance(value, dict):
        return {} if isinstance(value, str) else {prefix[:-1]: value}
    return {address: number for key, inner in value.items() for address, number in _flatten(inner, f"{prefix}{key}.").items()}
