#!/usr/bin/env python3
"""Fits seeded random structures with known modes, and counts how many poles get the right kind.

From the checkout:  benchmark/mode_accuracy.py [--cases N] [--seed S] [--keep DIR]
It needs NumPy. The table is the one in docs/fitting.md, which describes the families.
"""
import argparse
import csv
import itertools
import json
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path
from typing import NamedTuple

sys.dont_write_bytecode = True

import numpy as np
from numpy.typing import NDArray
from wave_fit_accuracy import PRODUCT

Range = tuple[float, float]
LINES = 1600
TOP_HZ = 1000


class Family(NamedTuple):
    """The ranges from which a kind of test is drawn."""

    channels: tuple[int, int] = (6, 20)
    damping: Range = (0.002, 0.02)
    damping_spread: Range = (0.7, 1.4)  # between modes
    strength: Range = (0.3, 1)
    noise: Range = (0.002, 0.05)
    twins: float = 0  # the share of modes that have another within about a half-power width
    phase: float = 0  # the scatter of phase within a shape, in radians
    drift: Range = (0, 0)  # the scatter of a resonance between channels, in half-widths
    ripple: Range = (0, 0)  # a wavy error of gain and phase, as from a poorly measured force
    hysteretic: bool = False
    window: bool = False


FAMILIES = {
    "plain": Family(),
    "close": Family(twins=0.4),
    "weak": Family(strength=(0.003, 1)),
    "damped": Family(damping=(0.03, 0.15)),
    "unlike": Family(damping=(0.005, 0.02), damping_spread=(0.1, 10), strength=(0.05, 1), ripple=(0.002, 0.02)),
    "complex": Family(phase=1.5, twins=0.2),
    "few-channels": Family(channels=(1, 3), twins=0.2),
    "hysteretic": Family(damping=(0.005, 0.05), noise=(0.0001, 0.01), hysteretic=True),
    "roving": Family(drift=(0.05, 1)),
    "rippled": Family(ripple=(0.01, 0.1), noise=(0.002, 0.02)),
    "leaky": Family(damping=(0.001, 0.01), noise=(0.001, 0.02), window=True),
}


def structure(family: Family, rng: np.random.Generator) -> tuple[NDArray[np.complex128], NDArray[np.float64]]:
    """The poles in Hz that lie in the range, and a table of accelerances. Further modes lie above it."""

    def draw(bounds: Range, count: int = 1) -> NDArray[np.float64]:
        return bounds[0] * (bounds[1] / bounds[0]) ** rng.random(count) if bounds[0] else np.zeros(count)

    channels, count = rng.integers(*family.channels, endpoint=True), rng.integers(4, 13)
    natural = TOP_HZ * ((np.arange(1, 2 * count) + 0.5 + rng.uniform(-0.3, 0.3, 2 * count - 1)) / (count + 1)) ** rng.uniform(1, 1.6)
    ratio = draw(family.damping) * draw(family.damping_spread, len(natural))
    twinned = rng.random(len(natural)) < family.twins
    natural = np.r_[natural, (natural * (1 + ratio * draw((0.5, 4), len(natural))))[twinned]]
    ratio = np.r_[ratio, ratio[twinned]]
    size = (channels, len(natural))
    shapes = rng.normal(size=size) * np.exp(1j * family.phase * rng.normal(size=size)) * draw(family.strength, len(natural))
    own = natural * (1 + draw(family.drift) * ratio * rng.normal(size=size))
    f = np.arange(1, LINES + 1) * TOP_HZ / LINES
    at = f[:, None, None]
    loss = 2j * ratio * own * (own if family.hysteretic else at)
    values = (-(at**2) * (shapes.real + 1j * shapes.imag * at / own) / (own**2 - at**2 + loss)).sum(2)
    if family.ripple[0]:
        # Echoes in the force; a roving hammer has others at each point.
        delays = draw((1, 30), 4 * rng.choice([1, channels])).reshape(-1, 4) / TOP_HZ
        values *= 1 + draw(family.ripple) / 2 * (rng.normal(size=delays.shape) * np.exp(-2j * np.pi * at * delays)).sum(2)
    if family.window:
        # What a Hann window does to the FRFs of random excitation.
        values[1:-1] = (values[:-2] + 4 * values[1:-1] + values[2:]) / 6
    deviation = draw(family.noise) * np.hypot(abs(values), 0.3 * np.median(abs(values)))
    values += deviation * (rng.normal(size=values.shape) + 1j * rng.normal(size=values.shape)) / np.sqrt(2)
    return (natural * (1j - ratio))[natural < TOP_HZ], np.column_stack([f, values.view(float)])[LINES // 100 :]


def count(true: NDArray[np.complex128], folder: Path) -> NDArray[np.int_]:
    """True modes; those that have a pole; those with a physical one; other poles; those of them called physical."""
    with open(folder / "modes.csv", encoding="utf-8") as file:
        rows = list(csv.DictReader(line for line in file if not line.startswith("#")))
    poles = np.array([float(row["frequency_hz"]) * (1j - float(row["damping_ratio"])) for row in rows])
    physical = np.array([row["kind"] == "physical" for row in rows], bool)
    # A mode's pole lies within two half-widths of it, or a line.
    distance = abs(poles - true[:, None]) / np.maximum(-2 * true.real, TOP_HZ / LINES)[:, None]

    def paired(apart: NDArray[np.float64]) -> int:
        pairs = 0
        while apart.size and apart.min() < 1:
            mode, pole = np.unravel_index(apart.argmin(), apart.shape)
            apart, pairs = np.delete(np.delete(apart, mode, 0), pole, 1), pairs + 1
        return pairs

    fitted, kept = paired(distance), paired(distance[:, physical])
    return np.array([len(true), fitted, kept, len(rows) - fitted, physical.sum() - kept])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--cases", type=int, default=12, help="structures in each family; the two fitters take turns")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the inputs and results")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        (folder / "studies").mkdir(parents=True)
        truth: dict[str, dict[str, NDArray[np.complex128]]] = {family: {} for family in FAMILIES}
        for family, number in itertools.product(FAMILIES, range(options.cases)):
            name = f"{family}-{number}"
            truth[family][name], table = structure(FAMILIES[family], np.random.default_rng([options.seed, zlib.crc32(name.encode())]))
            columns = ",".join(f"re@{channel}m,im@{channel}m" for channel in range(table.shape[1] // 2))
            np.savetxt(folder / f"{name}.csv", table, "%.7g", ",", header=f"# quantity: accelerance\nfrequency_hz,{columns}", comments="")
            fitter = ["vf", "aaa"][number % 2]
            # A batch saves starting the product each time, but it also makes a curve, which takes several sensors.
            if FAMILIES[family].channels[0] < 5:
                command = [PRODUCT, "fit", folder / f"{name}.csv", "--fitter", fitter, "--out", folder / "results" / name]
                subprocess.run(command, check=True, capture_output=True)
            else:
                study = {"source": {"files": [f"../{name}.csv"]}, "fitter": fitter, "estimators": ["fk"], "exporters": []}
                (folder / "studies" / f"{name}.yaml").write_text(json.dumps(study))
        subprocess.run([PRODUCT, "batch", folder / "studies", "--out", folder / "results"], check=True, stdout=subprocess.DEVNULL)
        print("| Family | True modes | With a pole | With a physical one | Other poles | Of those, physical |")
        print("| --- " * 6 + "|")
        for family, cases in truth.items():
            counts = sum(count(true, folder / "results" / name) for name, true in cases.items())
            print("| " + " | ".join(map(str, [family, *counts])) + " |")


if __name__ == "__main__":
    main()
