"""The engine's errors and warnings."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any


@dataclass(frozen=True)
class Diagnostic:
    """An error or a warning: its kind, the unit or section that it is about, the cause, the remedy and the place."""

    code: str
    where: str
    message: str
    hint: str | None = None
    file: str | None = None
    line: int | None = None
    column: int | None = None
    severity: str | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        text = f"{self.code}: {self.message}" + (f". {self.hint}" if self.hint else "")
        return f"{place}: {text}" if place else text


def diagnostics(entries: Iterable[Mapping[str, Any]]) -> tuple[Diagnostic, ...]:
    """Reads a list of the engine's JSON, passing over keys that a later engine may add."""
    known = [field.name for field in fields(Diagnostic)]
    return tuple(Diagnostic(**{key: entry[key] for key in known if key in entry}) for entry in entries)


class ProcessSimError(Exception):
    """Something went wrong. `errors` has every cause; `code`, `file` and `line` are those of the first."""

    def __init__(self, errors: Sequence[Diagnostic]) -> None:
        super().__init__(errors)
        self.errors = tuple(errors)
        self.code = errors[0].code
        self.file = errors[0].file
        self.line = errors[0].line

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class InvalidFlowsheet(ProcessSimError):
    """The flowsheet, or a change to it, is wrong."""


class NotSolved(ProcessSimError):
    """The input is valid, but has no answer (`infeasible`), or none was found (`not-converged`, `unit-fault`)."""


class AddressError(ProcessSimError, KeyError):
    """The result has no such address."""


class EngineError(ProcessSimError):
    """The program is `not-found`, has `crashed`, or passed its `timeout`. The next call starts a new one."""

    @classmethod
    def of(cls, code: str, message: str, hint: str) -> EngineError:
        return cls([Diagnostic(code, "", message, hint)])
