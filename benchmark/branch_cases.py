"""Seeded random tests on structures that carry several waves, each with its exact branches."""
import random
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple, Optional

import numpy as np
from waveguides import Complex, Real, Waveguide, beam, coupled, plate, shaft

MATERIALS = [(69e9, 0.33, 2700), (210e9, 0.29, 7850), (3e9, 0.37, 1190), (70e9, 0.22, 2500)]


class Branch(NamedTuple):
    """An exact branch at some frequencies. It is NaN where the wave does not travel."""

    k: Real
    group_velocity: Real
    amplitude: Real  # of the direct wave, as the root mean square over the sensors


class Case(NamedTuple):
    """One test as it was measured."""

    guides: list[Waveguide]
    f: Real
    positions: Real
    force_at: float
    force_known: bool
    spot: float  # the radius of the force on a plate; 0 on a beam
    spectra: Complex
    noise: Real  # the standard deviation of one value at each line
    faintest: Real  # the amplitude at each line below which a wave is lost in the noise
    records: Optional[Real] = None

    def branches(self, f: Real) -> dict[str, Branch]:
        """The waves that lose less than a neper in five radians. A backward leg has a name of its own."""
        found: dict[str, Branch] = {}
        for guide in self.guides:
            waves, nudged = guide.waves(f), guide.waves(f * (1 + 1e-6)).k
            read = guide.outgoing(waves, abs(self.positions - self.force_at), self.spot)
            outgoing = waves.k[:, : len(guide.mass)]
            lines, columns = np.nonzero(-5 * outgoing.imag < abs(outgoing.real))
            k = outgoing[lines, columns]
            change = nudged[lines, abs(nudged[lines] - k[:, None]).argmin(1)] - k
            speed = 2e-6 * np.pi * f[lines] / (change.real * np.sign(k.real))
            amplitude = np.sqrt(np.mean(abs(read[lines, columns]) ** 2, 1))
            for j, number in enumerate(guide.branch_numbers(f[lines], abs(k.real))):
                name = f"{guide.name}{number}{'-backward' * bool(k[j].real < 0)}"
                branch = found.setdefault(name, Branch(*np.full((3, len(f)), np.nan)))
                branch.k[lines[j]], branch.group_velocity[lines[j]], branch.amplitude[lines[j]] = abs(k[j].real), speed[j], amplitude[j]
        return found

    def write(self, path: Path) -> None:
        """Writes a record table, or else an FRF table."""
        if self.records is None:
            quantity, names = "accelerance", ["frequency_hz", *(f"{part}@{x:.9g}m" for x in self.positions for part in ("re", "im"))]
            table = np.column_stack([self.f, np.ascontiguousarray(self.spectra).view(float)])
        else:
            quantity, names = "acceleration", ["time_s", *(f"y@{x:.9g}m" for x in self.positions)]
            table = np.column_stack([np.arange(len(self.records)) / len(self.records) / (self.f[1] - self.f[0]), self.records])
        force = f"# source_position_m: {self.force_at:.9g}\n" if self.force_known else ""
        formats = ["%.12g"] + ["%.6g"] * (len(names) - 1)
        np.savetxt(path, table, formats, ",", header=f"# quantity: {quantity}\n{force}{','.join(names)}", comments="")


def draw(rng: random.Random, low: float, high: float) -> float:
    return low * (high / low) ** rng.random()


def layout(rng: random.Random, first: float, last: float, count: int, uneven: bool) -> Real:
    steps = [0, *(j + uneven * rng.uniform(-0.4, 0.4) for j in range(1, count - 1)), count - 1]
    return first + (last - first) * np.array(steps) / (count - 1)


def measured(rng: random.Random, f: Real, receptance: Complex) -> tuple[Complex, Real, Real]:
    """Accelerances with gain errors, noise on each value and a floor; their noise, and the floor as a receptance."""
    normal, clean = np.random.default_rng(rng.getrandbits(32)).normal, -((2 * np.pi * f[:, None]) ** 2) * receptance
    size, share = np.sqrt(np.mean(abs(clean) ** 2, 1)), draw(rng, 0.005, 0.05)
    floor = draw(rng, 0.002, 0.03) * np.exp(np.polyval(np.polyfit(np.log(f), np.log(size), 3), np.log(f)))
    gain_error, deviation = draw(rng, 0.005, 0.03), np.hypot(share * abs(clean), floor[:, None])
    noise = deviation * (normal(size=clean.shape) + 1j * normal(size=clean.shape)) / np.sqrt(2)
    spectra = clean * (1 + gain_error * normal(size=clean.shape[1])) + noise
    return spectra, np.hypot(np.hypot(share, gain_error) * size, floor), floor / (2 * np.pi * f) ** 2


def bar(rng: random.Random, kind: str, uneven: bool = False) -> Case:
    """A finite bar: flat and read along its edge, an open section, a thick one, or one with a roving accelerometer."""
    modulus, poisson, density = rng.choice(MATERIALS)
    shear, length, loss = modulus / (2 + 2 * poisson), draw(rng, 0.5, 3), draw(rng, 0.002, 0.03)
    thickness = length / (draw(rng, 6, 12) if kind == "thick" else draw(rng, 100, 300))
    width = thickness * draw(rng, 3, 8)
    area, inertia = width * thickness, width * thickness**3 / 12
    bent = beam(modulus * inertia, 5 / 6 * shear * area, density * area, density * inertia, loss)
    polar = density * area * (width**2 + thickness**2) / 12
    first = rng.uniform(0.08, 0.2) * length
    last, count = rng.uniform(0.8, 0.97) * length, rng.randint(10, 24) if kind == "roving-mass" else rng.randint(24, 48)
    top_k = np.pi * (count - 1) / (last - first) * rng.uniform(0.5, 0.9 if kind == "roving-mass" else 1.15)
    top = top_k * np.sqrt(modulus / density / (12 / (top_k * thickness) ** 2 + 3)) / (2 * np.pi)
    guides = [bent]
    if kind == "torsion":
        torsion = shear * width * thickness**3 * (1 - 0.63 * thickness / width) / 3
        guides.append(shaft(torsion, polar, width * rng.uniform(0.25, 0.5), width / 2, loss))
    elif kind == "coupled":
        # The uncoupled curves would cross at this wavenumber; coupled, they veer apart there.
        speed, radius = top_k * rng.uniform(0.4, 0.8) * np.sqrt(modulus * inertia / (density * area)), np.sqrt(polar / (density * area))
        twisted = shaft(polar * speed**2, polar, radius * rng.uniform(1, 2), radius * rng.uniform(1, 2) * rng.choice([-1, 1]), loss)
        guides, top = [coupled(bent, twisted, radius * draw(rng, 0.1, 0.8))], top * 0.6
    elif kind == "thick":
        # A sideways force hardly drives the second wave, so this one is inclined and acts on the surface.
        guides = [bent._replace(load=np.array([1, thickness / 2 * draw(rng, 2, 10)]))]
        top = rng.uniform(1.4, 2.2) * np.sqrt(5 / 6 * shear * area / (density * inertia)) / (2 * np.pi)
    lines = round(draw(rng, 800, 2000))
    f, positions = np.arange(5, lines + 1) * top / lines, layout(rng, first, last, count, uneven)
    ends, place = rng.choices(["free", "clamped"], k=2), rng.choice(["outside", "unknown", "among"])
    force_at = rng.uniform(first, 0.35 * length) if place == "among" else first * rng.uniform(0.2, 0.9)
    waves = [guide.waves(f) for guide in guides]
    receptance = sum(guide.receptance(own, length, ends, force_at, positions) for guide, own in zip(guides, waves))
    if kind == "roving-mass":
        driven = np.hstack([bent.receptance(waves[0], length, ends, x, np.array([x])) for x in positions])
        receptance /= 1 - (2 * np.pi * f[:, None]) ** 2 * draw(rng, 0.002, 0.02) * density * area * length * driven
    return Case(guides, f, positions, force_at, place != "unknown", 0, *measured(rng, f, receptance))


def lamb(rng: random.Random, uneven: bool = False, records: bool = False) -> Case:
    """A scan along a ray from a small force on an endless plate, up to beyond the backward wave."""
    modulus, poisson, density = rng.choice(MATERIALS)
    shear, thickness = modulus / (2 + 2 * poisson), draw(rng, 0.001, 0.02)
    guides = plate(thickness, shear, poisson, density, draw(rng, 0.002, 0.015))
    top = rng.uniform(1.1, 1.6) * np.sqrt(shear / density) / thickness
    top_k = 2 * np.pi * top / (0.9 * np.sqrt(shear / density))
    count, first, spot = rng.randint(64, 160), thickness * draw(rng, 3, 10), rng.uniform(0.8, 2) / top_k
    positions = layout(rng, first, first + (count - 1) * np.pi / top_k * rng.uniform(0.5, 0.9), count, uneven)
    f = np.arange(20, 401) * top / 400
    receptance = sum(guide.outgoing(guide.waves(f), positions, spot).sum(1) for guide in guides)
    case = Case(guides, f, positions, 0, True, spot, *measured(rng, f, receptance))
    return pulsed(rng, case, receptance) if records else case


def pulsed(rng: random.Random, case: Case, receptance: Complex) -> Case:
    """The same scan as time records of a pulse whose force was not measured, with white noise."""
    normal, samples, lines = np.random.default_rng(rng.getrandbits(32)).normal, 1024, np.rint(case.f / (case.f[1] - case.f[0])).astype(int)
    pulse = np.sin(np.pi * np.arange(1, len(lines) + 1) / (len(lines) + 1)) ** 2 * np.exp(-2j * np.pi * lines * 40 / samples) * case.f
    spectra, gain_error = np.zeros((samples // 2 + 1, len(case.positions)), complex), draw(rng, 0.005, 0.03)
    spectra[lines] = receptance * pulse[:, None] * (1 + gain_error * normal(size=len(case.positions)))
    clean = np.fft.irfft(spectra, axis=0)
    deviation = draw(rng, 0.001, 0.01) * abs(clean).max()
    records, floor = clean + deviation * normal(size=clean.shape), deviation * np.sqrt(samples)
    noise = np.hypot(floor, gain_error * np.sqrt(np.mean(abs(spectra[lines]) ** 2, 1)))
    return case._replace(spectra=np.fft.rfft(records, axis=0)[lines], noise=noise, faintest=floor / abs(pulse), records=records)


FAMILIES: dict[str, Callable[[random.Random], Case]] = {
    "torsion": partial(bar, kind="torsion"),
    "torsion-uneven": partial(bar, kind="torsion", uneven=True),
    "coupled": partial(bar, kind="coupled"),
    "coupled-uneven": partial(bar, kind="coupled", uneven=True),
    "cut-on": partial(bar, kind="thick"),
    "lamb": lamb,
    "lamb-uneven": partial(lamb, uneven=True),
    "lamb-records": partial(lamb, records=True),
    "roving-mass": partial(bar, kind="roving-mass"),
}
