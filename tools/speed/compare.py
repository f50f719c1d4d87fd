#!/usr/bin/env python3
"""Times today's program against the first release: whole processes, turn about, on one thread, with the same answers.

With no programs named, it publishes both from this checkout's history and work tree.
"""

import argparse
import csv
import filecmp
import math
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "638cc63"

DRUM = """
components: [methane, ethane, propane, n-butane, n-pentane, n-hexane]
properties: {type: PengRobinson}
feeds:
  feed:
    flow: 100 kmol/h
    composition: {methane: 0.5, ethane: 0.15, propane: 0.12, n-butane: 0.1, n-pentane: 0.07, n-hexane: 0.06}
    temperature: 300 K
    pressure: 50 bar
units:
  drum: {type: FlashDrum, feed: feed, temperature: 300 K, pressure: 30 bar}
"""


@dataclass(frozen=True)
class Work:
    name: str
    flowsheet: str
    axes: tuple[tuple[str, str, str, int], ...] = ()
    report: str = ""

    def text(self, scale: float) -> str:
        """The flowsheet with its sweep, whose first axis is cut to a share of its points."""
        if not self.axes:
            return self.flowsheet
        lines = [
            f"    {address}: {{from: {low}, to: {high}, points: {max(2, round(points * (scale if i == 0 else 1)))}}}"
            for i, (address, low, high, points) in enumerate(self.axes)
        ]
        return "\n".join([self.flowsheet, "sweep:", "  vary:", *lines, f"  report: [{self.report}]", ""])


@dataclass(frozen=True)
class Timing:
    wall: float
    processor: float
    mebibytes: float


def case(name: str) -> str:
    return (ROOT / "tests/cases" / f"{name}.yaml").read_text(encoding="utf-8")


WORKS = [
    Work("run", case("core/flash-and-shortcut")),
    Work(
        "shortcut",
        case("core/flash-and-shortcut"),
        (("column.reflux_factor", "1.1", "2", 2000), ("drum.temperature", "378 K", "386 K", 1000)),
        "drum.duty, column.stages, column.min_reflux, column.condenser_duty, column.reboiler_duty",
    ),
    Work(
        "drum",
        DRUM,
        (("drum.pressure", "5 bar", "45 bar", 1000), ("drum.temperature", "250 K", "330 K", 1000)),
        "drum.vapor_fraction, drum.duty, drum.liquid.composition.propane",
    ),
    Work(
        "depropanizer",
        case("rigorous/depropanizer"),
        (("column.reflux_ratio", "1.5", "3", 200), ("column.distillate_flow", "27 kmol/h", "33 kmol/h", 100)),
        "column.reboiler_duty, column.distillate.composition.propane",
    ),
    Work(
        "cavett",
        case("plant/cavett"),
        (("second.temperature", "110 degF", "130 degF", 100), ("third.temperature", "90 degF", "100 degF", 50)),
        "first.vapor.flow, fourth.liquid.flow",
    ),
]


def publish(source: Path, folder: Path) -> Path:
    command = ["dotnet", "publish", str(source / "src/ProcessSim.Cli"), "-c", "Release", "-o", str(folder), "-p:RunAnalyzers=false"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return folder / "processsim"


def publish_release(folder: Path) -> Path:
    source = folder / "source"
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", str(ROOT), str(source)], check=True)
    subprocess.run(["git", "-C", str(source), "checkout", "--quiet", RELEASE], check=True)
    return publish(source, folder / "release")


def measure(program: Path, flowsheet: Path, rows: Path | None, threads: int = 1) -> Timing:
    arguments = ["run"] if rows is None else ["sweep", "--out", str(rows), "--overwrite", "--threads", str(threads)]
    start = time.perf_counter()
    process = subprocess.Popen([str(program), *arguments, str(flowsheet)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise SystemExit(f"{program} failed on {flowsheet.name}")
    return Timing(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def worst_difference(old: Path, new: Path) -> float:
    """The largest difference of two sweeps' numbers, over the size of the number or a thousandth of its column's largest so far."""
    worst = 0.0
    largest: dict[int, float] = {}
    with old.open(encoding="utf-8") as first, new.open(encoding="utf-8") as second:
        rows = zip(csv.reader(first), csv.reader(second), strict=True)
        next(rows)
        for one, other in rows:
            if one[:2] != other[:2]:
                return math.inf
            for column in range(2, len(one) - 1):
                size = abs(float(one[column]))
                largest[column] = max(largest.get(column, 0), size)
                if one[column] != other[column]:
                    worst = max(worst, abs(float(one[column]) - float(other[column])) / max(size, 1e-3 * largest[column]))
    return worst


def median(timings: list[Timing]) -> Timing:
    return Timing(*(statistics.median(getattr(each, field) for each in timings) for field in ("wall", "processor", "mebibytes")))


def compare(work: Work, release: Path, today: Path, folder: Path, options: argparse.Namespace) -> None:
    flowsheet = folder / f"{work.name}.yaml"
    flowsheet.write_text(work.text(options.scale), encoding="utf-8")
    old_rows, new_rows = (folder / "old.csv", folder / "new.csv") if work.axes else (None, None)
    rounds = options.rounds * (1 if work.axes else 10)
    turns = [(measure(release, flowsheet, old_rows), measure(today, flowsheet, new_rows)) for _ in range(rounds)]
    old, new = (median(list(timings)) for timings in zip(*turns, strict=True))
    difference = f"{worst_difference(old_rows, new_rows):.0e}" if old_rows and new_rows else ""
    ratios = f"{old.wall / new.wall:.2f} | {old.processor / new.processor:.2f}"
    print(f"| {work.name} | {old.wall:.3f} s | {new.wall:.3f} s | {ratios} | {new.mebibytes:.0f} MiB | {difference} |", flush=True)

    if work.name == "shortcut" and new_rows and not options.one_thread:
        two = median([measure(today, flowsheet, folder / "two.csv", threads=2) for _ in range(rounds)])
        same = "the same bytes" if filecmp.cmp(new_rows, folder / "two.csv", shallow=False) else "OTHER BYTES"
        print(f"| on two threads, against one | | {two.wall:.3f} s | {new.wall / two.wall:.2f} | | {two.mebibytes:.0f} MiB | {same} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("works", nargs="*", help=f"some of: {', '.join(work.name for work in WORKS)}")
    parser.add_argument("--release", type=Path, help="the release's program")
    parser.add_argument("--today", type=Path, help="today's program")
    parser.add_argument("--rounds", type=int, default=3, help="turns of each program; the median counts")
    parser.add_argument("--scale", type=float, default=1, help="the share of each sweep's cases to solve")
    parser.add_argument("--one-thread", action="store_true", help="leave out the sweep on two threads")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        release = options.release or publish_release(folder)
        today = options.today or publish(ROOT, folder / "today")
        print("| Work | Release | Today | Times as fast | By processor time | Peak memory | Largest difference |")
        print("|---|---|---|---|---|---|---|")
        for work in WORKS:
            if not options.works or work.name in options.works:
                compare(work, release, today, folder, options)


if __name__ == "__main__":
    main()
