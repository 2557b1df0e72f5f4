"""Exact waves and responses of uniform waveguides: the truth for branch_accuracy.py.

Each guide is given by its strain energy, so one eigenproblem serves beams, shafts and plates. SI units, exp(+iωt).
"""
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray
from scipy.special import hankel2e

Real = NDArray[np.float64]
Complex = NDArray[np.complex128]


class Waves(NamedTuple):
    """The waves exp(−ikx) at each frequency. The first half decays towards +x, the second towards −x."""

    k: Complex  # [frequency, wave]
    states: Complex  # [frequency, displacements then forces, wave]


class Waveguide(NamedTuple):
    """A guide whose section moves by q(x), with strain energy (q'·slope·q' + 2 q·mixed·q' + q·level·q) / 2."""

    name: str
    slope: Real
    mixed: Real
    level: Real
    mass: Real
    load: Real  # what a unit force does to each displacement
    sensor: Real  # how much of each a sensor reads
    loss: float

    def waves(self, f: Real) -> Waves:
        """The eigenvalues of the first-order system for displacements and section forces."""
        n, compliance, factor = len(self.mass), np.linalg.inv(self.slope), 1 + 1j * self.loss
        system = np.empty((len(f), 2 * n, 2 * n), complex)
        system[:, :n, :n], system[:, :n, n:] = -compliance @ self.mixed.T, compliance / factor
        system[:, n:, n:] = self.mixed @ compliance
        system[:, n:, :n] = factor * (self.level - self.mixed @ compliance @ self.mixed.T)
        system[:, n:, :n] -= np.multiply.outer((2 * np.pi * f) ** 2, self.mass)
        exponents, states = np.linalg.eig(system)
        order = np.argsort(exponents.real)
        return Waves(1j * np.take_along_axis(exponents, order, 1), np.take_along_axis(states, order[:, None], 2))

    def branch_numbers(self, f: Real, k: Real) -> NDArray[np.intp]:
        """On which continuous curve ω(k) of the lossless guide each point lies, counted upwards from 0."""
        at, root = k[:, None, None], np.linalg.inv(np.linalg.cholesky(self.mass))
        stiffness = at**2 * self.slope + 1j * at * (self.mixed.T - self.mixed) + self.level
        return abs(np.linalg.eigvalsh(root @ stiffness @ root.T) - (2 * np.pi * f[:, None]) ** 2).argmin(1)

    def launched(self, waves: Waves, load: Real) -> Complex:
        """The amplitude of each wave at a point force on the endless guide."""
        n = len(load)
        jump = np.broadcast_to(np.r_[np.zeros(n), -load], waves.k.shape)
        return solve(waves.states, jump) * np.repeat([1, -1], n)

    def outgoing(self, waves: Waves, distances: Real, spot: float = 0) -> Complex:
        """What sensors read of each wave that leaves the force, as [frequency, wave, sensor].

        Given the radius of the force's spot, the guide is a plate on which the waves spread as rings.
        """
        n = len(self.mass)
        k = waves.k[:, :n, None]
        plane = ((self.sensor @ waves.states[:, :n]) * self.launched(waves, self.load))[:, :n, None] * np.exp(-1j * k * distances)
        if spot:
            heard = np.broadcast_to(-k.imag * distances < 20, plane.shape)
            plane[heard] *= hankel2e(0, (k * distances)[heard])
            plane *= heard * k / 2 * np.exp(-abs(k * spot) ** 2 / 2)
        return plane

    def receptance(self, waves: Waves, length: float, ends: list[str], force_at: float, positions: Real) -> Complex:
        """The response of a finite piece, as [frequency, sensor]: the endless guide's, plus the waves from its ends."""
        n = len(self.mass)
        rightward, direct = np.arange(2 * n) < n, self.launched(waves, self.load)

        def from_force(x: float) -> Complex:
            reaches = rightward == (x >= force_at)
            return reaches * direct * np.exp(-1j * waves.k * reaches * (x - force_at))

        def from_ends(x: float) -> Complex:
            return np.exp(-1j * waves.k * np.where(rightward, x, x - length))

        held = [(x, waves.states[:, :n] if end == "clamped" else waves.states[:, n:]) for x, end in zip((0, length), ends)]
        echoes = solve(
            np.hstack([rows * from_ends(x)[:, None] for x, rows in held]),
            np.hstack([-(rows * from_force(x)[:, None]).sum(2) for x, rows in held]),
        )
        read = self.sensor @ waves.states[:, :n]
        return np.stack([(read * (from_force(x) + echoes * from_ends(x))).sum(1) for x in positions], 1)


def solve(matrices: Complex, sides: Complex) -> Complex:
    """Solves a stack of systems whose rows have unlike units."""
    scale = abs(matrices).max(2)
    return np.linalg.solve(matrices / scale[..., None], (sides / scale)[..., None])[..., 0]


def beam(bending: float, shear: float, mass: float, rotary: float, loss: float) -> Waveguide:
    """A Timoshenko beam, pushed and read sideways. It moves by deflection and slope."""
    mixed, across = np.array([[0, 0], [-shear, 0]]), np.array([1.0, 0])
    return Waveguide("bending", np.diag([shear, bending]), mixed, np.diag([0, shear]), np.diag([mass, rotary]), across, across, loss)


def shaft(torsion: float, polar: float, load_arm: float, sensor_arm: float, loss: float) -> Waveguide:
    """St Venant torsion, pushed and read at these distances from the axis."""
    one = np.ones((1, 1))
    return Waveguide("torsion", torsion * one, 0 * one, 0 * one, polar * one, np.array([load_arm]), np.array([sensor_arm]), loss)


def coupled(bent: Waveguide, twisted: Waveguide, offset: float) -> Waveguide:
    """A beam and a shaft in one, with the centre of mass this far from the shear centre."""

    def joined(first: Real, second: Real) -> Real:
        return np.block([[first, np.zeros((2, 1))], [np.zeros((1, 2)), second]])

    slope, mixed, level, mass = (joined(*pair) for pair in zip(bent[1:5], twisted[1:5]))
    mass[0, 2] = mass[2, 0] = mass[0, 0] * offset
    mass[2, 2] += mass[0, 0] * offset**2
    return Waveguide("coupled", slope, mixed, level, mass, np.r_[bent.load, twisted.load], np.r_[bent.sensor, twisted.sensor], bent.loss)


def plate(thickness: float, shear: float, poisson: float, density: float, loss: float, terms: int = 6) -> list[Waveguide]:
    """The symmetric and the antisymmetric Lamb waves, pushed and read normal to one face.

    Each displacement is a sum of Legendre polynomials through the thickness.
    """
    nodes, weights = legendre.leggauss(2 * terms + 1)
    basis, lame = np.eye(2 * terms), shear * 2 * poisson / (1 - 2 * poisson)
    values, slopes = legendre.legval(nodes, basis), legendre.legval(nodes, legendre.legder(basis)) * 2 / thickness
    even, odd, zero = slice(0, None, 2), slice(1, None, 2), np.zeros((terms, terms))

    def integral(first: Real, second: Real) -> Real:
        return first * weights @ second.T * thickness / 2

    def guide(name: str, along: slice, across: slice) -> Waveguide:
        u, w, du, dw, stiff = values[along], values[across], slopes[along], slopes[across], lame + 2 * shear
        face = np.repeat([0.0, 1.0], terms)
        return Waveguide(
            name,
            np.block([[stiff * integral(u, u), zero], [zero, shear * integral(w, w)]]),
            np.block([[zero, shear * integral(du, w)], [lame * integral(dw, u), zero]]),
            np.block([[shear * integral(du, du), zero], [zero, stiff * integral(dw, dw)]]),
            density * np.block([[integral(u, u), zero], [zero, integral(w, w)]]),
            face,
            face,
            loss,
        )

    return [guide("S", even, odd), guide("A", odd, even)]
