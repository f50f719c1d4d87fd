"""Keeps one process warm, and the flowsheets that it has read."""

from __future__ import annotations

import functools
import json
import os
import shutil
import threading
import weakref
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ._errors import Diagnostic, EngineError, InvalidFlowsheet, NotSolved, diagnostics
from ._process import Process

StrPath = str | os.PathLike[str]


def _plain(value: Any) -> Any:
    """What JSON can hold of a numpy number or array, a range or a path."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Sequence):
        return list(value)
    raise TypeError(f"a setting cannot be a {type(value).__name__}")


_ENCODER = json.JSONEncoder(separators=(",", ":"), allow_nan=False, default=_plain)


def encode(value: Any) -> str:
    try:
        return _ENCODER.encode(value)
    except ValueError as error:
        raise InvalidFlowsheet([Diagnostic("bad-value", "", "a value is NaN or infinite", "Give a finite number.")]) from error


class Engine:
    """A process of the program, started on first use and again after a crash. It serves one call at a time.

    program: its path, or a command as a list. By default the variable PROCESSSIM, or else `processsim` on the PATH.
    plugins: further plugin folders.
    timeout: the seconds after which a call is given up and the process is ended; None for no limit.
    """

    def __init__(
        self, program: StrPath | Sequence[str] | None = None, *, plugins: Iterable[StrPath] = (), timeout: float | None = 600
    ) -> None:
        self.timeout = timeout
        self._program = program
        self._plugins = [os.path.abspath(folder) for folder in plugins]
        self._reset()
        _ENGINES.add(self)

    def close(self) -> None:
        """Ends the process. Its flowsheets stay usable, and start another."""
        with self._lock:
            if self._end:
                self._end()

    def __enter__(self) -> Engine:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker of multiprocessing keeps one process for all the tasks that it is sent."""
        program = self._program if self._program is None else tuple(self._command())
        return shared_engine, (program, tuple(self._plugins), self.timeout)

    def _ask(self, request: str, opening: str, timeout: float | None) -> dict[str, Any]:
        """Sends a request about a flowsheet, after its opening if the process does not know it."""
        with self._lock:
            limit = self.timeout if timeout is None else timeout
            answer = self._exchange(request, limit)
            if answer.get("status") == "unopened":
                self._check(self._exchange(opening, limit))
                answer = self._exchange(request, limit)
            return self._check(answer)

    def _reset(self) -> None:
        self._lock = threading.Lock()
        self._process: Process | None = None
        self._end: weakref.finalize[[], Engine] | None = None

    def _exchange(self, request: str, timeout: float | None) -> dict[str, Any]:
        if self._process is None or not self._process.is_usable:
            if self._end:
                self._end()
            folders = [word for folder in self._plugins for word in ("--plugins", folder)]
            self._process = Process([*self._command(), "serve", "--parent", str(os.getpid()), *folders])
            self._end = weakref.finalize(self, self._process.end)
        line = self._process.exchange(request.encode(), timeout)
        try:
            answer: dict[str, Any] = json.loads(line)
        except ValueError as error:
            self._process.end()
            hint = "Check that the program is ProcessSim, and that no plugin writes to standard output."
            raise EngineError.of("crashed", f"the engine answered {line[:80]!r}", hint) from error
        return answer

    def _command(self) -> list[str]:
        program = self._program or os.environ.get("PROCESSSIM") or shutil.which("processsim") or "processsim"
        if not isinstance(program, str | os.PathLike):
            return list(program)
        path = os.fspath(program)
        return ["dotnet", path] if path.endswith(".dll") else [path]

    @staticmethod
    def _check(answer: dict[str, Any]) -> dict[str, Any]:
        if answer.get("errors"):
            raise (NotSolved if answer["status"] == "failed" else InvalidFlowsheet)(diagnostics(answer["errors"]))
        return answer


@functools.cache
def shared_engine(program: tuple[str, ...] | None, plugins: tuple[str, ...], timeout: float | None) -> Engine:
    return Engine(program, plugins=plugins, timeout=timeout)


def default_engine() -> Engine:
    return shared_engine(None, (), 600)


def _forget_processes() -> None:
    """A fork may copy a lock that is held."""
    for engine in _ENGINES:
        engine._reset()


_ENGINES: weakref.WeakSet[Engine] = weakref.WeakSet()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_processes)
