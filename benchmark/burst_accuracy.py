#!/usr/bin/env python3
"""Runs both burst estimators with their defaults on seeded random beams and rods, and prints the spread of errors.

From the checkout:  benchmark/burst_accuracy.py [--cases N] [--seed S] [--keep DIR]
The structures are drawn as for wave-fit, but with more modes. The table is the one in docs/bursts.md.
"""
import argparse
import csv
import json
import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True

from wave_fit_accuracy import FAMILIES, PRODUCT, quantile, study

FILES = {"tone-burst": "dispersion.csv", "damped-burst": "dispersion-damped-burst.csv"}
HALF_WAVES = {
    "exact": (20, 80),
    "laboratory": (20, 80),
    "noisy": (20, 80),
    "damped": (20, 80),
    "thick": (15, 40),
    "high-start": (40, 100),
    "few-sensors": (20, 60),
    "hammer": (4, 8),
}


def summary(name: str, estimator: str, runs: list[tuple[dict, Path]]) -> str:
    """One row of the table."""
    errors, held, first_modes = [], [], []
    for case, folder in runs:
        with open(folder / FILES[estimator]) as file:
            table = csv.DictReader(line for line in file if not line.startswith("#"))
            rows = [{key: float(text or "nan") for key, text in r.items()} for r in table if r.pop("status") == "ok"]
        first_modes += [row["reference_wavenumber_rad_m"] * case["source"]["length"] / math.pi for row in rows[:1]]
        for row in rows:
            speed = row["reference_group_velocity_m_s"]
            errors.append(abs(row["group_velocity_m_s"] / speed - 1))
            held.append(row["group_velocity_low_m_s"] <= speed <= row["group_velocity_high_m_s"])
    cells = [name, f"`{estimator}`", str(len(first_modes))]
    if errors:
        spread = (f"{100 * quantile(errors, share):.2g} %" for share in (0.5, 0.95, 1))
        cells += [f"{quantile(first_modes, 0.5):.0f}", *spread, f"{100 * sum(held) / len(held):.0f} %"]
    return "| " + " | ".join(cells + [""] * (8 - len(cells))) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--cases", type=int, default=20, help="structures in each family")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the studies and results")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        studies, results = ((options.keep or Path(scratch)) / part for part in ("studies", "results"))
        studies.mkdir(parents=True)
        runs: dict[str, list[tuple[dict, Path]]] = {}
        for name, half_waves in HALF_WAVES.items():
            for number in range(options.cases):
                case = study(FAMILIES[name]._replace(half_waves=half_waves), random.Random(f"{options.seed} {name} {number}"))
                case |= {"fitter": {"id": "vf", "stabilisation": 0}, "estimators": list(FILES)}
                (studies / f"{name}-{number}.yaml").write_text(json.dumps(case))
                runs.setdefault(name, []).append((case, results / f"{name}-{number}"))
        subprocess.run([PRODUCT, "batch", studies, "--out", results], check=True, stdout=subprocess.DEVNULL)
        print("| Family | Estimator | Cases with ok rows | From mode | Error: median | 95 % | worst | Band holds |")
        print("| --- " * 8 + "|")
        for name, cases in runs.items():
            for estimator in FILES:
                print(summary(name, estimator, cases))


if __name__ == "__main__":
    main()
