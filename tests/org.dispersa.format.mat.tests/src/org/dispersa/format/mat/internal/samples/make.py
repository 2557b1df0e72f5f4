"""Writes the samples that need other programs: run it with NumPy, SciPy, h5py and Octave at hand.

Those of FRFs all hold the same numbers. release1.mat is what frf-mat wrote in that release, and never changes.
The others are inputs that release 1 misread or refused.
"""
import subprocess

import h5py
import numpy as np
import scipy.io

f = np.array([10.0, 20, 30, 40, 50])
H = f[:, None] + 1j * np.array([1, 2, 3])
x = np.array([0.25, 0.5, 0.75])
scan = 100 * np.arange(3)[:, None, None] + 1000 * np.arange(2)[:, None] + (-1) ** np.arange(20) * np.arange(20)

scipy.io.savemat("level4.mat", dict(f=f, H=H, x=x, unit="m/s/N"), format="4")
scipy.io.savemat("wide-characters.mat", dict(f=f, H=H, x=x, unit="m/s/N", comment="ok \U0001F600"), do_compression=True)
for version in "67":
    subprocess.run(["octave-cli", "--eval", f"""
        axes = ['X'; 'Y'; 'Z']; s.axes = {{axes, ''}}; s.f = (10:10:50)'; s.H = s.f + 1i * [1 2 3]; s.unit = 'm/s/N';
        x = [0.25 0.5 0.75]; K = sparse(eye(2)); ok = true; none = []; save -v{version} octave{version}.mat axes s K ok none x"""], check=True)

np.savez_compressed("frfs.npz", f=f.astype(">i2"), H=np.asfortranarray(H, "c8"), x=x.astype("f2"), unit="m/s/N", settings={"a": 1})
np.save("pickle.npy", {"H": H})
np.save("fields.npy", np.rec.fromarrays([f, H[:, 0].real, H[:, 0].imag], names="frequency_hz,re,im"))

with h5py.File("frfs.h5", "w") as h:
    h.update({"test/H": H, "test/f": f / 1000, "x": x * 1000, "copy": h5py.SoftLink("/test/H"), "far": h5py.ExternalLink("no.h5", "/")})
    h["test/again"] = h["test"]
    for name, unit in {"test/H": "m/s/N", "test/f": "kHz", "x": "mm"}.items():
        h[name].attrs["units"] = unit

with h5py.File("scan.h5", "w", libver="latest") as h:
    h.create_dataset("velocity", data=scan.astype(">i2"), chunks=(2, 2, 8), compression="gzip", shuffle=True)
    h.attrs.update(sample_rate=1000, dx=0.5, dy=0.25)


def matlab(group, name, value, kind="double"):
    """MATLAB reverses the dimensions, and names each variable's class."""
    if kind == "char":
        value = np.array([[ord(c) for c in value]], "u2")
    value = np.atleast_2d(value).T
    if np.iscomplexobj(value):
        value = np.rec.fromarrays([value.real, value.imag], names="real,imag")
    dataset = group.create_dataset(name, data=value, compression="gzip" if name == "H" else None)
    dataset.attrs["MATLAB_class"] = np.bytes_(kind)
    return dataset


with h5py.File("version73.mat", "w", userblock_size=512) as h:
    hidden, points = h.create_group("#refs#"), h.create_group("points")
    points.attrs["MATLAB_class"] = np.bytes_("struct")
    points["frf"] = np.array([[matlab(hidden, f"h{c}", H[:, c]).ref] for c in range(3)], h5py.ref_dtype)
    points["x"] = np.array([[matlab(hidden, f"x{c}", x[c]).ref] for c in range(3)], h5py.ref_dtype)
    matlab(h, "names", np.array([matlab(hidden, n, n, "char").ref for n in ("A", "Bé", "C")], h5py.ref_dtype), "cell")
    matlab(h, "f", f)
    matlab(h, "unit", "m/s/N", "char")
    matlab(h, "when", np.arange(5, dtype="u4"), "datetime")
    matlab(h.create_group("other"), "H", H[:2])
with open("version73.mat", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
