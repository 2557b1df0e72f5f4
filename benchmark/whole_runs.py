#!/usr/bin/env python3
"""Times whole runs of the command line, and scikit-rf and numpy.loadtxt beside them.

From the checkout, on an idle Linux machine:  benchmark/whole_runs.py [--repeats N] [--no-peer] [--scan FILE]
It needs NumPy, and scikit-rf 2.0 unless --no-peer is given. docs/performance.md explains the cases.
"""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
PRODUCT = os.environ.get("DISPERSA", str(ROOT / "dispersa"))
BEAM = ROOT / "examples" / "flexural-free-free.yaml"
DAMPED = {"mass-damping": "4", "stiffness-damping": "1e-8", "quantity": "accelerance"}
NOISY = {**DAMPED, "frequency-step": "2", "noise": "2%", "noise-floor": "0.5%", "gain-error": "2%"}


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost(command: list, repeats: int, cores: set[int] | None = None) -> Cost:
    """The median wall time and the largest resident memory of a process."""
    samples = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(
            [str(word) for word in command],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            preexec_fn=(lambda: os.sched_setaffinity(0, cores)) if cores else None,
        )
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"failed: {' '.join(map(str, command))}")
        samples.append(Cost(time.perf_counter() - start, usage.ru_maxrss / 1024))
    return Cost(statistics.median(s.seconds for s in samples), max(s.megabytes for s in samples))


def beam(settings: dict[str, str]) -> list:
    return [BEAM, *(f"--set=sem.{key}={value}" for key, value in settings.items())]


def thin(source: Path, target: Path, count: int) -> None:
    """Keeps lines evenly spaced in the root of frequency, as a beam's resonances are."""
    # Line by line: a child's peak memory, as Linux reports it, is at least this process's.
    with source.open() as lines:
        roots = np.sqrt([float(line[: line.index(",")]) for line in lines if line[0].isdigit()])
    kept = set(np.searchsorted(roots, np.linspace(roots[0], roots[-1], count)))
    with source.open() as lines, target.open("w") as out:
        row = -1
        for line in lines:
            row += line[0].isdigit()
            if row in kept or row < 0 and not line.startswith("# lines"):
                out.write(line)


def load(table: Path) -> np.ndarray:
    with table.open() as lines:
        skipped = next(number for number, line in enumerate(lines) if line[0].isdigit())
    return np.loadtxt(table, delimiter=",", skiprows=skipped)


def peer_fit(table: Path, modes: Path, result: Path) -> None:
    """Ten iterations of scikit-rf, started from the true resonances and six poles above them."""
    import skrf

    columns = load(table)
    hertz, frfs = columns[:, 0], columns[:, 1::2] + 1j * columns[:, 2::2]
    frfs /= np.abs(frfs).max()
    ports = int(np.ceil(np.sqrt(frfs.shape[1])))
    matrix = np.pad(frfs, ((0, 0), (0, ports**2 - frfs.shape[1]))).reshape(-1, ports, ports)
    fitter = skrf.vectorFitting.VectorFitting(skrf.Network(f=hertz, f_unit="Hz", s=matrix))
    resonances = np.loadtxt(modes, delimiter=",", skiprows=2, usecols=1)
    above = hertz[-1] * np.array([1.012, 1.03, 1.06, 1.16, 1.4, 2.4])
    fitter.poles = 2 * np.pi * np.concatenate([resonances, above]) * (1j - 0.01)
    fitter.max_iterations = 10
    fitter.vector_fit(init_pole_spacing="custom", enforce_dc=False)
    model = np.column_stack([fitter.get_model_response(*divmod(c, ports), hertz) for c in range(frfs.shape[1])])
    result.write_text(str(np.linalg.norm(model - frfs) / np.linalg.norm(frfs)))


def main(repeats: int, with_peer: bool, scan: Path | None, scratch: Path) -> None:
    out, full, small, noisy = (scratch / name for name in ("out", "full.csv", "small.csv", "noisy.csv"))

    def run(*words, cores: set[int] | None = None) -> Cost:
        return cost([PRODUCT, *words, "--out", out], repeats, cores)

    def show(case: str, spent: Cost, remark: str = "") -> None:
        print(f"| {case} | {spent.seconds:.2f} s | {spent.megabytes:.0f} MB | {remark} |", flush=True)

    cost([PRODUCT, "convert", *beam(NOISY), "--out", noisy], 1)
    cost([PRODUCT, "convert", *beam(DAMPED), "--out", full], 1)
    thin(full, small, 5000)

    print("| Case | Time | Peak memory | Ratio |\n| --- | --- | --- | --- |")
    start_up = cost([PRODUCT, "list"], repeats)
    show("Start-up (`list`)", start_up)
    fit = run("fit", small)
    error = json.loads((out / "summary.json").read_text())["model"]["error"]["relative_l2"]
    peer = None
    if with_peer:
        peer = cost([sys.executable, __file__, "--peer", small, out / "modes.csv", scratch / "error"], 1)
        show(f"scikit-rf, 5,000 lines, error {float((scratch / 'error').read_text()):.0e}", peer, "T")

    def against_peer(case: str, spent: Cost) -> None:
        show(case, spent, f"T/{peer.seconds / spent.seconds:.1f}" if peer else "")

    against_peer(f"`fit`, the same lines, error {error:.0e}", fit)
    whole = run("run", BEAM)
    against_peer("`run`, 199,961 lines", whole)
    against_peer("The same with `tone-burst`", run("run", BEAM, "--estimator", "tone-burst"))
    against_peer("The same with `aaa`", run("run", BEAM, "--fitter", "aaa"))
    against_peer("`run`, 25,000 noisy lines, with bands", run("run", noisy))

    if scan:
        spent = run("run", scan)
        show(f"`run`, the records of {scan.name}", spent, f"{spent.seconds / start_up.seconds:.1f} × the start-up")

    tenth = run("run", *beam({"frequency-step": "2.5"}))
    for case, large, base in (
        ("Ten times the lines (199,961 against 19,997)", whole, tenth),
        ("Ten times the sensors (230, on 19,997 lines)",
         run("run", *beam({"frequency-step": "2.5", "sensors": "19:0.1:41.9in"})), tenth),
    ):
        show(case, large, f"{large.seconds / base.seconds:.1f} × time, {large.megabytes / base.megabytes:.1f} × memory")

    first, second = sorted(os.sched_getaffinity(0))[:2]
    one, two = run("fit", BEAM, cores={first}), run("fit", BEAM, cores={first, second})
    show("`fit`, 199,961 lines, on one core", one, f"two cores are {one.seconds / two.seconds:.2f} × as fast")

    inspect = cost([PRODUCT, "inspect", full], repeats)
    numpy_start = cost([sys.executable, __file__, "--help"], repeats)
    loadtxt = cost([sys.executable, __file__, "--load", full], repeats)
    show("`numpy.loadtxt`, 199,961 lines as CSV", loadtxt)
    ratio = (loadtxt.seconds - numpy_start.seconds) / (inspect.seconds - start_up.seconds)
    show("`inspect`, the same file", inspect, f"{ratio:.1f} × as fast, start-ups aside")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--no-peer", action="store_true")
    parser.add_argument("--scan", type=Path, help="a record table to time as well")
    parser.add_argument("--peer", nargs=3, type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--load", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.peer:
        peer_fit(*arguments.peer)
    elif arguments.load:
        load(arguments.load)
    else:
        with tempfile.TemporaryDirectory() as folder:
            main(arguments.repeats, not arguments.no_peer, arguments.scan, Path(folder))
