"""The two usual ways to find wavenumbers, for branch_accuracy.py: 2-D FFT peak picking and the matrix pencil.

Both get the help that a careful user would give, from the truth: which peak belongs to which branch, how to undo
aliasing and spreading, and the noise level. They use the sensors on the fuller side of the force.
"""
import numpy as np
from waveguides import Complex, Real

Candidates = tuple[Real, Real]  # signed wavenumbers and their powers, as [line, candidate]


def fft_peaks(x: Real, spectra: Complex, reach: float) -> Candidates:
    """The peaks of the spatial transform up to a wavenumber, Hann-windowed, padded eightfold and interpolated."""
    span = np.ptp(x) * (len(x) + 1) / (len(x) - 1)
    step = 2 * np.pi / span / 8
    grid = np.arange(-reach, reach, step)
    window = np.cos(np.pi * (x - (x[0] + x[-1]) / 2) / span) ** 2 * np.gradient(x)
    level = np.log(abs(spectra * window @ np.exp(1j * np.outer(x, grid))) ** 2)
    before, here, after = level[:, :-2], level[:, 1:-1], level[:, 2:]
    peak = (here > before) & (here > after)
    shift = (before - after) / np.where(peak, 2 * (before - 2 * here + after), np.inf)
    return grid[1:-1] + step * shift, peak * np.exp(here)


def pencil_roots(x: Real, spectra: Complex, noise: Real) -> Candidates:
    """Hua and Sarkar's matrix pencil on even sensors, with as many roots as singular values stand above the noise."""
    count, pitch = len(x), x[1] - x[0]
    width = count * 2 // 5 + 1
    _, values, vectors = np.linalg.svd(np.lib.stride_tricks.sliding_window_view(spectra, width, 1), full_matrices=False)
    orders = (values > (noise * (width**0.5 + (count - width + 1) ** 0.5))[:, None]).sum(1).clip(1, width - 1)
    k, power = np.zeros((2, len(spectra), width))
    for order in set(orders):
        lines = orders == order
        signal = vectors[lines, :order].transpose(0, 2, 1)
        roots = np.linalg.eigvals(np.linalg.pinv(signal[:, :-1]) @ signal[:, 1:])
        shapes = roots[:, None] ** (np.arange(count) - count // 2)[:, None]
        shapes /= np.linalg.norm(shapes, axis=1, keepdims=True)
        k[lines, :order] = -np.angle(roots) / pitch
        power[lines, :order] = abs(np.linalg.pinv(shapes) @ spectra[lines, :, None])[..., 0] ** 2
    return np.hstack([k + turns * 2 * np.pi / pitch for turns in (-1, 0, 1)]), np.tile(power, 3)


def picks(candidates: Candidates, true: Real, others: list[Real]) -> Real:
    """At each line, the mean by power of the candidates of either direction that belong to a branch; or NaN."""
    k, power = abs(candidates[0]), candidates[1]
    distance = abs(k - true[:, None])
    mine = distance < 0.1 * true[:, None]
    for other in others:
        mine &= ~(abs(k - other[:, None]) < distance)
    weight = (power * mine).sum(1)
    return (k * power * mine).sum(1) / np.where(weight > 0, weight, np.nan)


def smoothed(f: Real, k: Real, at: float, width: float) -> tuple[float, float]:
    """Wavenumber and group velocity from a parabola through the picks near a frequency, less outliers.

    Near is within the given share of the frequency, or four lines.
    """
    near = (abs(f - at) < max(width * at, 4 * (f[1] - f[0]))) & np.isfinite(k)
    if near.sum() < 5 or not f[near][0] <= at <= f[near][-1]:
        return np.nan, np.nan
    powers, keep = np.vander(f[near] / at - 1, 3), np.ones(near.sum(), bool)
    for _ in range(3):
        parabola = np.linalg.lstsq(powers[keep], k[near][keep], rcond=None)[0]
        misfit = abs(powers @ parabola - k[near])
        keep = misfit <= 4 * np.median(misfit)
    return parabola[2], 2 * np.pi * at / parabola[1]
