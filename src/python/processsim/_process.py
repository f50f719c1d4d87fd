"""One process of `processsim serve`, which answers each line with a line."""

from __future__ import annotations

import contextlib
import math
import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Sequence

from ._errors import EngineError

_WATCH_INTERVAL = 0.05
_LAST_WORDS = 600


class Process:
    """After any error it is ended, because it may still owe an answer."""

    def __init__(self, command: Sequence[str]) -> None:
        self._messages = tempfile.TemporaryFile()  # noqa: SIM115 - it lives as long as the process
        try:
            # In a session of its own, a Ctrl+C at an idle prompt leaves it warm.
            self._child = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._messages, start_new_session=True
            )
        except OSError as error:
            self._messages.close()
            hint = "Put processsim on the PATH, or set PROCESSSIM to the program's path."
            raise EngineError.of("not-found", f"cannot start '{command[0]}': {error.strerror}", hint) from error
        self._owner = os.getpid()
        self._deadline = math.inf
        self._is_late = False
        self._ended = threading.Event()
        threading.Thread(target=self._watch, name="processsim watchdog", daemon=True).start()

    @property
    def is_usable(self) -> bool:
        """A forked copy of Python must not talk through its parent's pipes."""
        return self._owner == os.getpid() and not self._ended.is_set() and self._child.poll() is None

    def exchange(self, request: bytes, timeout: float | None) -> bytes:
        assert self._child.stdin and self._child.stdout
        self._deadline = math.inf if timeout is None else time.monotonic() + timeout
        try:
            self._child.stdin.write(request + b"\n")
            self._child.stdin.flush()
            answer: bytes = self._child.stdout.readline()
        except OSError:
            answer = b""
        except BaseException:
            self.end()
            raise
        finally:
            self._deadline = math.inf
        if not answer.endswith(b"\n"):
            raise self._failure(timeout)
        return answer

    def end(self) -> None:
        self._ended.set()
        if self._owner == os.getpid():
            self._child.kill()
            self._child.wait()
        for file in (self._child.stdin, self._child.stdout, self._messages):
            with contextlib.suppress(OSError):
                if file:
                    file.close()

    def _watch(self) -> None:
        """Killing the process ends a blocked read or write on every system; pipes have no portable time limit."""
        while not self._ended.wait(_WATCH_INTERVAL):
            if time.monotonic() > self._deadline:
                self._is_late = True
                self._child.kill()

    def _failure(self, timeout: float | None) -> EngineError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._child.wait(1)
        self._messages.seek(0)
        said = " ".join(self._messages.read(1 << 16).decode(errors="replace").split())[:_LAST_WORDS]
        self.end()
        if self._is_late:
            return EngineError.of("timeout", f"no answer came within {timeout:g} s", "Raise timeout, or give None.")
        message = f"the engine ended with exit code {self._child.returncode}" + (f": {said}" if said else "")
        return EngineError.of("crashed", message, "A plugin may be at fault. The next call starts a new engine.")
