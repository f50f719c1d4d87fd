"""A flowsheet that the engine has read and checked."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from ._engine import Engine, StrPath, default_engine, encode
from ._errors import diagnostics
from ._result import Result

if TYPE_CHECKING:
    import pandas


def load(path: StrPath, *, engine: Engine | None = None) -> Flowsheet:
    """Reads a flowsheet file. Raises InvalidFlowsheet with every error in it."""
    return Flowsheet({"path": os.path.abspath(path)}, engine)


def loads(flowsheet: str | Mapping[str, Any], *, folder: StrPath = ".", engine: Engine | None = None) -> Flowsheet:
    """Reads a flowsheet from YAML text or from a dictionary. Its data files are relative to `folder`."""
    text = flowsheet if isinstance(flowsheet, str) else encode(flowsheet)
    return Flowsheet({"text": text, "folder": os.path.abspath(folder)}, engine)


class Flowsheet:
    """Made by `load` or `loads`. It never changes: each solve starts from the flowsheet as it was read."""

    def __init__(self, source: Mapping[str, str], engine: Engine | None) -> None:
        self.engine = engine or default_engine()
        self._id = uuid.uuid4().hex
        opening = {"do": "open", "flowsheet": self._id, **source}
        answer = self.engine._ask(encode(opening), "", None)
        self.name: str = answer["name"]
        self.warnings = diagnostics(answer["warnings"])

        # A later process reads the files again, and refuses them if they have changed.
        self._opening = encode({**opening, "files": answer["files"]})

    def solve(self, changes: Mapping[str, Any] | None = None, *, timeout: float | None = None) -> Result:
        """Solves it with some settings changed. Raises InvalidFlowsheet or NotSolved rather than return a failure.

        A change is a number in SI, text as in the file ("110 degC"), a list or a dictionary; None removes the setting.
        """
        settings = encode(changes or {})

        def ask(question: str) -> dict[str, Any]:
            return self._ask(f'"do":"solve","set":{settings}{question}', timeout)

        return Result(self.name, ask)

    def sweep(
        self,
        vary: Mapping[str, Any] | None = None,
        report: Iterable[str] | None = None,
        changes: Mapping[str, Any] | None = None,
        *,
        timeout: float | None = None,
    ) -> pandas.DataFrame:
        """Solves every combination of the values in `vary` on all cores, and gives a row for each.

        `vary` and `report` are as in the file's `sweep` section, which is used where they are left out. Plain numbers are SI.
        A case that fails has its `status` and `message`, and no results.
        """
        import pandas

        request = {"do": "sweep", "set": changes or {}, "vary": vary, "report": None if report is None else list(report)}
        answer = self._ask(encode(request)[1:-1], timeout)
        frame = pandas.DataFrame(answer["rows"], columns=answer["columns"]).set_index("case")
        frame.attrs["units"] = answer["units"]
        for column in answer["units"]:
            if frame[column].isna().all():
                frame[column] = frame[column].astype(float)
        return frame

    def __repr__(self) -> str:
        return f"<Flowsheet {self.name!r}>"

    def _ask(self, members: str, timeout: float | None) -> dict[str, Any]:
        return self.engine._ask(f'{{"flowsheet":"{self._id}",{members}}}', self._opening, timeout)
