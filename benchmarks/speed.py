"""Measures the speed targets of docs/performance.md against the first release, the two in turn. Linux only.

It unpacks that release with `git archive`, so it needs a clone with history. Each side checks its own copy of a design.
`pair` is also held against python-gearbox, if that is there: pip install --pre python-gearbox
"""

import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import NamedTuple

import click

HERE = Path(__file__).resolve().parent
RELEASE = "c708e79"
WARM = """
import sys, time, checker
for _ in sys.stdin:
    clock, cpu = time.perf_counter(), time.process_time()
    checker.check("designs/helical-reducer-corrected.yaml").verdict
    print(time.perf_counter() - clock, time.process_time() - cpu, flush=True)
"""


class Cost(NamedTuple):
    clock: float
    cpu: float
    """User and system seconds, of all processes."""
    megabytes: float = 0.0
    """The peak over all processes, with a page that they share counted once."""


def resident(pid: int) -> int:
    try:
        share = re.search(r"^Pss: +(\d+) kB", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.MULTILINE)
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0
    return (int(share[1]) * 1024 if share else 0) + sum(resident(int(child)) for child in children)


@dataclass(frozen=True)
class Side:
    """One version of the program."""

    root: Path
    scratch: Path

    def start(self, *arguments: object, **options: int) -> subprocess.Popen[str]:
        environment = os.environ | {"CHECKER_CACHE": str(self.scratch / "cache"), "PYTHONPATH": str(self.root)}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.Popen(command, cwd=self.root, env=environment, text=True, **options)

    def run(self, *arguments: object) -> Cost:
        """A command, from its start to its exit."""
        start, cpu, peak = time.perf_counter(), sum(os.times()[2:4]), 0
        with self.start("-m", "checker", *arguments, stdout=subprocess.DEVNULL) as process:
            while process.poll() is None:
                peak = max(peak, resident(process.pid))
                with suppress(subprocess.TimeoutExpired):
                    process.wait(0.03)
        if process.returncode not in (0, 1, 3):
            raise click.ClickException(f"{arguments} ended with {process.returncode} in {self.root}")
        return Cost(time.perf_counter() - start, sum(os.times()[2:4]) - cpu, peak / 1e6)


@dataclass(frozen=True)
class Bench:
    release: Side
    now: Side
    rounds: int

    def compare(self, what: str, target: float, measure: Callable[[Side], Cost], times: int = 1) -> Cost:
        """Prints the medians of both sides, and of the ratios within each round. Returns the cost now."""
        rounds = [(measure(self.release), measure(self.now)) for _ in range(self.rounds * times)]
        old, new = (Cost(*map(median, zip(*side, strict=True))) for side in zip(*rounds, strict=True))
        print(f"{what}, median of {len(rounds)} (target: at least {target:g} times as fast)")
        print(
            f"  clock   {old.clock:8.3f} s  -> {new.clock:8.3f} s   {median(a.clock / b.clock for a, b in rounds):.2f}"
        )
        print(f"  CPU     {old.cpu:8.3f} s  -> {new.cpu:8.3f} s   {median(a.cpu / b.cpu for a, b in rounds):.2f}")
        if new.megabytes:
            print(f"  memory  {old.megabytes:8.0f} MB -> {new.megabytes:8.0f} MB")
        return new

    def command(self, what: str, target: float, *arguments: object, times: int = 1) -> Cost:
        return self.compare(what, target, lambda side: side.run(*arguments), times)

    def sweep(self, what: str, design: str, *axes: str) -> Cost:
        grid = [word for axis in axes for word in ("--vary", axis)]
        self.prime("sweep", design, *grid[:2])
        return self.command(what, 1, "sweep", design, *grid)

    def prime(self, *arguments: object) -> None:
        """An installed program has its bytecode, and one that has run before has its cache."""
        for side in (self.release, self.now):
            side.run(*arguments)


def warm(bench: Bench) -> None:
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with bench.release.start("-c", WARM, **pipes) as old, bench.now.start("-c", WARM, **pipes) as new:

        def once(side: Side) -> Cost:
            process = old if side is bench.release else new
            print(file=process.stdin, flush=True)
            return Cost(*map(float, process.stdout.readline().split()))

        once(bench.release), once(bench.now)
        bench.compare("A warm verdict of the corrected reducer", 3, once, times=7)


def cold(bench: Bench) -> None:
    check = "check", "designs/wind-multiplier-670kw.yaml"
    bench.prime(*check)
    bench.command("A new process for the 670 kW design", 1, *check, times=2)


def files(bench: Bench) -> None:
    """No two files are alike. The spur reducer has many failures and wrong figures, whose causes are sought."""
    for name, speed in (("helical-reducer-corrected", 1400), ("spur-reducer", 3600)):
        bench.prime("check", f"designs/{name}.yaml")
        for side in (bench.release, bench.now):
            text = (side.root / "designs" / f"{name}.yaml").read_text(encoding="utf-8")
            (side.scratch / name).mkdir()
            for number in range(100):
                changed = text.replace(f"speed: {speed} rpm", f"speed: {speed + number / 100} rpm")
                (side.scratch / name / f"{number}.yaml").write_text(changed, "utf-8")
        bench.compare(
            f"100 files like {name} in one call", 2, lambda side, name=name: side.run("check", side.scratch / name)
        )


def reducer(bench: Bench) -> None:
    bench.sweep(
        "100,000 variants of the corrected reducer",
        "designs/helical-reducer-corrected.yaml",
        "drives.motor.power=20 kW..60 kW:40",
        "gear_pairs.stage_1.face_width=20 mm..60 mm:50",
        "gear_pairs.stage_2.helix_angle=8 deg..25 deg:50",
    )


def pair(bench: Bench) -> None:
    ours = bench.sweep(
        "1,000,000 variants of one pair",
        "benchmarks/variants.yaml",
        "gear_pairs.p.face_width=20 mm..60 mm:100",
        "gear_pairs.p.pinion.profile_shift=0..0.5:100",
        "gear_pairs.p.helix_angle=5 deg..29 deg:100",
    )
    peer = subprocess.run([sys.executable, HERE / "peer.py"], capture_output=True, text=True)
    if peer.returncode:
        print(f"  python-gearbox did not run: {peer.stderr.splitlines()[-1]}")
    else:
        each = float(peer.stdout)
        print(f"  python-gearbox: {each * 1e3:.3f} ms a pair; {each * 1e6 / ours.clock:.0f} times its rate (aim: 500)")


BENCHMARKS = {each.__name__: each for each in (warm, cold, files, reducer, pair)}


@click.command(help=__doc__)
@click.argument("names", nargs=-1, type=click.Choice(list(BENCHMARKS)))
@click.option("--rounds", default=3, help="How often each side is timed. Short measurements take a multiple.")
@click.option("--against", default=RELEASE, metavar="COMMIT", help="Another commit to compare with.")
def main(names: tuple[str, ...], rounds: int, against: str) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}; {against} -> now")
    with tempfile.TemporaryDirectory() as folder:
        old, new = Path(folder, "release"), Path(folder, "now")
        for each in (old, new):
            each.mkdir()
        archive = subprocess.run(["git", "archive", against], cwd=HERE.parent, capture_output=True)
        if archive.returncode:
            raise click.ClickException(f"{against} cannot be unpacked: {archive.stderr.decode().strip()}")
        subprocess.run(["tar", "-x"], cwd=old, input=archive.stdout, check=True)
        for name in names or BENCHMARKS:
            BENCHMARKS[name](Bench(Side(old, old), Side(HERE.parent, new), rounds))


if __name__ == "__main__":
    main()
