"""Solves ProcessSim flowsheets through one warm process of the `processsim` program. Every number is SI."""

from ._engine import Engine
from ._errors import AddressError, Diagnostic, EngineError, InvalidFlowsheet, NotSolved, ProcessSimError
from ._flowsheet import Flowsheet, load, loads
from ._result import Chart, Result

__all__ = [
    "AddressError",
    "Chart",
    "Diagnostic",
    "Engine",
    "EngineError",
    "Flowsheet",
    "InvalidFlowsheet",
    "NotSolved",
    "ProcessSimError",
    "Result",
    "load",
    "loads",
]
