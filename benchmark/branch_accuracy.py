#!/usr/bin/env python3
"""Runs wave-fit with its defaults on seeded random structures with several waves, beside a 2-D FFT and a matrix pencil.

From the checkout:  benchmark/branch_accuracy.py [--family NAME...] [--cases N] [--seed S...] [--keep DIR] [--each]
It needs NumPy and SciPy. branch_cases.py has the families, and wavenumber_peers.py the other two methods.

A true row is in reach if the sensors span its wavelength, and its wave has 2 % of the energy and stands above the
noise floor. "Found" is the share of those that are ok, within 5 %, and under the label that follows their branch
best. Errors and bands are over all ok rows, against the nearest branch; a stray row is over 5 % from every branch.
The other methods are judged on the rows in reach, with whichever smoothing suits the family best.
"""
import argparse
import csv
import json
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

sys.dont_write_bytecode = True
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
from branch_cases import FAMILIES, Branch, Case
from numpy.typing import NDArray
from wave_fit_accuracy import PRODUCT, quantile
from waveguides import Real
from wavenumber_peers import fft_peaks, pencil_roots, picks, smoothed

STRAY = 0.05
SMOOTHING = (0.04, 0.1, 0.25)
FALSE_FINDINGS = {"sensor-fault", "unexpected-load"}


@dataclass
class Score:
    """What one method made of one case, or of several."""

    in_reach: int = 0
    found: int = 0
    wavenumber: list[float] = field(default_factory=list)
    group_velocity: list[float] = field(default_factory=list)
    wavenumber_held: list[bool] = field(default_factory=list)
    group_velocity_held: list[bool] = field(default_factory=list)
    false_findings: int = 0
    failures: int = 0

    def __add__(self, other: "Score") -> "Score":
        return Score(*(mine + theirs for mine, theirs in zip(vars(self).values(), vars(other).values())))

    def row(self, name: str, method: str) -> str:
        def errors(values: list[float]) -> str:
            return " / ".join(f"{float(f'{100 * quantile(values, share):.2g}'):g}" for share in (0.5, 0.95, 1)) + " %" if values else ""

        own = method == "wave-fit"
        held = " / ".join(f"{100 * np.mean(band):.0f}" for band in (self.wavenumber_held, self.group_velocity_held) if band)
        cells = [name, method + (f", {self.failures} failed" if self.failures else ""), f"{100 * self.found / max(1, self.in_reach):.0f} %"]
        cells += [errors(self.wavenumber), errors(self.group_velocity), str(sum(e > STRAY for e in self.wavenumber)) if own else ""]
        return "| " + " | ".join([*cells, held and held + " %", str(self.false_findings) if own else ""]) + " |"


class Truth:
    """The exact branches of a case on the default rows, 100 a decade."""

    def __init__(self, case: Case) -> None:
        self.f = 10 ** (np.arange(np.ceil(100 * np.log10(case.f[0])), 100 * np.log10(case.f[-1])) / 100)
        self.branches = case.branches(self.f)
        energy = np.nansum([branch.amplitude**2 for branch in self.branches.values()], 0)
        least = np.maximum(np.sqrt(0.02 * energy), np.interp(self.f, case.f, case.faintest))
        self.reach: dict[str, NDArray[np.bool_]] = {
            name: (branch.k * np.ptp(case.positions) > 2 * np.pi) & (branch.amplitude > least) for name, branch in self.branches.items()
        }
        self.in_reach = int(sum(rows.sum() for rows in self.reach.values()))

    def write(self, path: Path) -> None:
        lines = ["branch,frequency_hz,wavenumber_rad_m,group_velocity_m_s,amplitude_m_n,in_reach"]
        for name, branch in self.branches.items():
            rows = zip(self.f, *branch, self.reach[name])
            lines += [f"{name},{f:.9g},{k:.9g},{speed:.9g},{size:.3g},{int(reach)}" for f, k, speed, size, reach in rows if k > 0]
        path.write_text("\n".join(lines) + "\n")


def nearest(branches: dict[str, Branch], row: int, k: float, speed: float) -> str:
    """The branch nearest in wavenumber. Where two cross, group velocity tells them apart."""

    def distance(name: str) -> float:
        branch = branches[name]
        return abs(k / branch.k[row] - 1) + 0.02 * min(1, abs(speed / branch.group_velocity[row] - 1))

    return min((name for name, branch in branches.items() if branch.k[row] > 0), key=distance)


def judge(case: Case, truth: Truth, folder: Path) -> Score:
    """Scores a results folder. A release that writes no branches.csv is judged on its one curve."""
    score = Score(truth.in_reach)
    table = next((folder / name for name in ("branches.csv", "dispersion.csv") if (folder / name).exists()), None)
    if table is None:
        return score + Score(failures=1)
    with open(table, encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(line for line in file if not line.startswith("#")) if row["status"] == "ok"]
    score.false_findings = bool(FALSE_FINDINGS & {note.get("code") for note in json.loads((folder / "summary.json").read_bytes())["notes"]})
    if not rows:
        return score

    def column(name: str) -> Real:
        return np.array([float(row[name] or "nan") for row in rows])

    f, k, speed = column("frequency_hz"), column("wavenumber_rad_m"), column("group_velocity_m_s")
    exact = case.branches(f)
    names = [nearest(exact, j, k[j], speed[j]) for j in range(len(rows))]
    true_k, true_speed = np.array([(exact[name].k[j], exact[name].group_velocity[j]) for j, name in enumerate(names)]).T
    score.wavenumber, score.group_velocity = list(abs(k / true_k - 1)), list(abs(speed / true_speed - 1))
    score.wavenumber_held = list((column("wavenumber_low_rad_m") <= true_k) & (true_k <= column("wavenumber_high_rad_m")))
    score.group_velocity_held = list((column("group_velocity_low_m_s") <= true_speed) & (true_speed <= column("group_velocity_high_m_s")))
    places = abs(np.log(f[:, None] / truth.f)).argmin(1)
    hits = {(name, row.get("branch"), at) for name, row, at, error in zip(names, rows, places, score.wavenumber) if error <= STRAY}
    for name, reach in truth.reach.items():
        score.found += max(Counter(label for own, label, at in hits if own == name and reach[at]).values(), default=0)
    return score


def peers(case: Case, truth: Truth) -> dict[tuple[str, float], Score]:
    """The scores of the other methods, for each width of smoothing."""
    side = max(case.positions > case.force_at, case.positions < case.force_at, key=np.sum)
    x, exact = case.positions[side], case.branches(case.f)
    spreading = np.sqrt(x / x.mean()) if case.spot else 1
    spectra = case.spectra[:, side] * spreading
    methods = {"2-D FFT": fft_peaks(x, spectra, 1.2 * np.nanmax([branch.k for branch in exact.values()]))}
    if np.allclose(np.diff(x), x[1] - x[0]):
        methods["matrix pencil"] = pencil_roots(x, spectra, case.noise)
    scores = {(method, width): Score(truth.in_reach) for method in methods for width in SMOOTHING}
    for name in sorted(truth.branches.keys() & exact.keys()):
        branch, others = truth.branches[name], [other.k for own, other in exact.items() if own != name]
        picked = {method: picks(candidates, exact[name].k, others) for method, candidates in methods.items()}
        for (method, width), score in scores.items():
            for row in np.flatnonzero(truth.reach[name]):
                k, speed = smoothed(case.f, picked[method], truth.f[row], width)
                if abs(k / branch.k[row] - 1) <= STRAY:
                    score.found += 1
                    score.wavenumber.append(abs(k / branch.k[row] - 1))
                    score.group_velocity.append(abs(speed / branch.group_velocity[row] - 1))
    return scores


def store(name: str, case: Case, truth: Truth, folder: Path) -> None:
    case.write(folder / "inputs" / f"{name}.csv")
    truth.write(folder / "truth" / f"{name}.csv")
    # wave-fit does not use the model, so no time is spent on one.
    fitter = {"fitter": {"id": "vf", "order": 2, "stabilisation": 0}} if case.records is None else {}
    study = {"format": 1, "source": {"files": [f"../inputs/{name}.csv"]}, **fitter, "exporters": []}
    (folder / "studies" / f"{name}.yaml").write_text(json.dumps(study))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--family", nargs="+", choices=FAMILIES, default=list(FAMILIES))
    parser.add_argument("--cases", type=int, default=10, help="structures in each family, for each seed")
    parser.add_argument("--seed", nargs="+", type=int, default=[1])
    parser.add_argument("--keep", type=Path, help="a folder in which to leave inputs, truth, studies and results")
    parser.add_argument("--each", action="store_true", help="add a row for each case")
    parser.add_argument("--no-peers", action="store_true", help="leave out the other two methods")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        for part in ("inputs", "truth", "studies"):
            (folder / part).mkdir(parents=True, exist_ok=True)
        families: dict[str, dict[str, tuple[Case, Truth]]] = {family: {} for family in options.family}
        for family, cases in families.items():
            for name in (f"{family}-{seed}-{number}" for seed in options.seed for number in range(options.cases)):
                case = FAMILIES[family](random.Random(name))
                cases[name] = case, Truth(case)
                store(name, *cases[name], folder)
        studies = [folder / "studies" / f"{name}.yaml" for cases in families.values() for name in cases]
        status = subprocess.run([PRODUCT, "batch", *studies, "--force", "--out", folder / "results"], stdout=subprocess.DEVNULL).returncode
        print("| Family | Method | Found | k: median / 95 % / worst | Group velocity | Stray rows | Bands hold: k / group velocity | Cases with false findings |")
        print("| --- " * 8 + "|")
        for family, cases in families.items():
            scores = {name: judge(*cases[name], folder / "results" / name) for name in cases}
            print(sum(scores.values(), Score()).row(family, "wave-fit"))
            for name in scores if options.each else []:
                print(scores[name].row(name, "wave-fit"))
            others = [] if options.no_peers else [peers(*pair) for pair in cases.values()]
            for method in dict.fromkeys(method for each in others for method, _ in each):
                totals = [sum((each[method, width] for each in others), Score()) for width in SMOOTHING]
                print(min(totals, key=lambda total: quantile(total.wavenumber, 0.5)).row(family, method), flush=True)
    sys.exit(status)


if __name__ == "__main__":
    main()
