#!/usr/bin/env python3
"""Runs wave-fit with its defaults on seeded random beams and rods, and prints the spread of errors.

From the checkout:  benchmark/wave_fit_accuracy.py [--cases N] [--seed S] [--keep DIR]
It needs only Python 3.9. The table is the one in docs/wave-fit.md, which describes the families.
"""
import argparse
import csv
import json
import math
import os
import random
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

PRODUCT = os.environ.get("DISPERSA", str(Path(__file__).resolve().parent.parent / "dispersa"))
MATERIALS = [(69e9, 2700), (210e9, 7850), (3e9, 1190), (11e9, 500)]
ENDS = ["free", "pinned", "clamped"]

Range = tuple[float, float]


class Family(NamedTuple):
    """The ranges from which a kind of test is drawn."""

    sensors: tuple[int, int] = (10, 30)
    slenderness: Range = (40, 400)
    half_waves: Range = (10, 60)
    loss: Range = (0.001, 0.04)
    noise: Range = (0.005, 0.05)
    floor: Range = (0.002, 0.03)
    gain: Range = (0.005, 0.05)
    first_line: Range = (0, 0)  # as a share of the last
    load_among_sensors: float = 0.5
    rods: float = 0.25
    end_to_end: bool = False


FAMILIES = {
    "exact": Family(noise=(0, 0), floor=(0, 0), gain=(0, 0)),
    "laboratory": Family(),
    "noisy": Family(noise=(0.05, 0.3), floor=(0.05, 0.5)),
    "damped": Family(loss=(0.05, 0.4)),
    "thick": Family(slenderness=(8, 25), half_waves=(10, 30), rods=0),
    "high-start": Family(half_waves=(30, 120), first_line=(0.3, 0.8)),
    "few-sensors": Family(sensors=(5, 7), half_waves=(5, 20), load_among_sensors=0),
    "hammer": Family(
        sensors=(8, 10), half_waves=(4, 8), floor=(0.03, 0.5), gain=(0.1, 0.2), load_among_sensors=1, end_to_end=True
    ),
}


def study(family: Family, rng: random.Random) -> dict:
    """One random study of the family."""

    def draw(bounds: Range) -> float:
        return bounds[0] * (bounds[1] / bounds[0]) ** rng.random() if bounds[0] else 0

    length, (modulus, density) = draw((0.3, 4)), rng.choice(MATERIALS)
    thickness, rod = length / draw(family.slenderness), rng.random() < family.rods
    first = 0 if family.end_to_end else rng.uniform(0.05, 0.4)
    last = 1 if family.end_to_end else rng.uniform(first + 0.35, 0.98)
    count = rng.randint(*family.sensors)
    jitter = 0 if family.end_to_end else rng.choice([0, 0.4])
    steps = [0, *(j + rng.uniform(-jitter, jitter) for j in range(1, count - 1)), count - 1]
    among = rng.random() < family.load_among_sensors
    load = rng.uniform(first + 0.03, last - 0.03) if among else rng.uniform(0.02, first)
    k = draw(family.half_waves) * math.pi / length
    # Roughly the frequency at which the wavenumber is k: bending speed, levelling off at shear speed.
    speed = math.sqrt(modulus / density) * (1 if rod else (12 / (k * thickness) ** 2 + 3) ** -0.5)
    top = speed * k / (2 * math.pi)
    bottom, lines = top * draw(family.first_line), draw((800, 3000))
    step, loss = (top - bottom) / lines, draw(family.loss)
    section = rng.choice(
        [{"width": 2 * thickness, "thickness": thickness}, {"section": "circular", "diameter": 1.155 * thickness}]
    )
    damping = rng.choice([{"loss-factor": loss}, {"stiffness-damping": loss / (math.pi * top)}])
    source = {
        "id": "sem",
        "length": length,
        **section,
        "youngs-modulus": modulus,
        "density": density,
        "left-end": rng.choice(ENDS),
        "right-end": rng.choice(ENDS),
        "load": "point-force",
        "load-position": load * length,
        "sensors": [min(length, length * (first + (last - first) * at / (count - 1))) for at in steps],
        **damping,
        "quantity": "accelerance",
        "min-frequency": bottom or step,
        "max-frequency": top,
        "frequency-step": step,
        "noise": draw(family.noise),
        "noise-floor": draw(family.floor),
        "gain-error": draw(family.gain),
        "seed": rng.randrange(1000),
    }
    unknown = {"source-position": "unknown"} if rng.random() < 0.5 else {}
    # wave-fit does not use the model, so no time is spent on one.
    fitter = {"id": "vf", "order": 2, "stabilisation": 0}
    return {"format": 1, "wave": "longitudinal" if rod else "flexural", **unknown, "source": source, "fitter": fitter}


def quantile(values: list[float], share: float) -> float:
    return sorted(values)[min(len(values) - 1, int(share * len(values)))] if values else math.nan


def summary(name: str, runs: list[tuple[dict, Path]]) -> str:
    """One row of the table. A row is in reach if the sensors span a wavelength."""
    group, wavenumber, attenuation, held, reach, poor = [], [], [], [], [], 0
    for case, folder in runs:
        aperture = max(case["source"]["sensors"]) - min(case["source"]["sensors"])
        with open(folder / "dispersion.csv") as file:
            rows = list(csv.DictReader(line for line in file if not line.startswith("#")))
        own = [r["status"] == "ok" for r in rows if float(r["reference_wavenumber_rad_m"]) * aperture > 2 * math.pi]
        reach += own
        poor += sum(own) < len(own) / 2
        for row in (r for r in rows if r.pop("status") == "ok"):
            value = {key: float(text or "nan") for key, text in row.items()}
            speed, k = value["reference_group_velocity_m_s"], value["reference_wavenumber_rad_m"]
            group.append(abs(value["group_velocity_m_s"] / speed - 1))
            wavenumber.append(abs(value["wavenumber_rad_m"] / k - 1))
            if not math.isnan(value["attenuation_np_m"]):
                attenuation.append(abs(value["attenuation_np_m"] / value["reference_attenuation_np_m"] - 1))
            held.append(value["group_velocity_low_m_s"] <= speed <= value["group_velocity_high_m_s"])
    errors = [quantile(group, 0.5), quantile(group, 0.95), quantile(group, 1), quantile(wavenumber, 1), quantile(attenuation, 0.95)]
    cells = [name, f"{100 * sum(reach) / len(reach):.0f} %", str(poor), *(f"{100 * e:.2g} %" for e in errors)]
    return "| " + " | ".join([*cells, f"{100 * sum(held) / len(held):.0f} %"]) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--cases", type=int, default=40, help="structures in each family")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the studies and results")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        (folder / "studies").mkdir(parents=True)
        runs: dict[str, list[tuple[dict, Path]]] = {name: [] for name in FAMILIES}
        for name, family in FAMILIES.items():
            for number in range(options.cases):
                case = study(family, random.Random(f"{options.seed} {name} {number}"))
                (folder / "studies" / f"{name}-{number}.yaml").write_text(json.dumps(case))
                runs[name].append((case, folder / "results" / f"{name}-{number}"))
        subprocess.run([PRODUCT, "batch", folder / "studies", "--out", folder / "results"], check=True, stdout=subprocess.DEVNULL)
        print("| Family | Rows ok | Cases under half ok | Group velocity: median | 95 % | worst | Wavenumber: worst | Attenuation: 95 % | Band holds |")
        print("| --- " * 9 + "|")
        for name, cases in runs.items():
            print(summary(name, cases))


if __name__ == "__main__":
    main()
