"""The tests use the program that PROCESSSIM names."""

from pathlib import Path

import pytest

import processsim

ROOT = Path(__file__).parents[2]


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def plant():
    return processsim.load(ROOT / "flowsheets/flash-and-column.yaml")
