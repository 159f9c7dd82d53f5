"""Compares the special functions with mpmath on a grid, and times them. Usage: values.py CLASSPATH [NAME_PATTERN]"""
import re
import subprocess
import sys
from pathlib import Path

import mpmath as mp

mp.mp.dps = 45
SIZES = [1e-12, 1e-5, 0.3, 0.97, 1.7, 4.6, 13.1, 31.7, 97.3, 555.5, 1e5 + 0.3, 1e12 - 0.25]
GRID = [complex(size * turn) for size in SIZES for turn in (1, -1, 1j, 0.8 - 0.6j, -0.6 + 0.8j)]
ORDINARY = [0.3, 0.9, 2.5, 8.3, 25.1]
ORDERS = [(0,), (1,), (7,), (0.3,), (-2.5,), (20.25,), (0.7 + 0.4j,)]
DEGREES = [(3,), (12,), (0.3,), (-2.6,), (0.7 + 0.4j,)]


def spherical(cylindrical):
    return lambda n, z: mp.sqrt(mp.pi / 2) / mp.sqrt(z) * cylindrical(n + 0.5, z)


FUNCTIONS = [
    ("BesselJ", mp.besselj, ORDERS), ("BesselY", mp.bessely, ORDERS),
    ("BesselI", mp.besseli, ORDERS), ("BesselK", mp.besselk, ORDERS),
    ("SphericalBesselJ", spherical(mp.besselj), [(0,), (3,), (0.25,)]),
    ("SphericalBesselY", spherical(mp.bessely), [(0,), (3,), (0.25,)]),
    ("StruveH", mp.struveh, ORDERS), ("StruveL", mp.struvel, ORDERS),
    ("AiryAi", mp.airyai, [()]), ("AiryAiPrime", lambda z: mp.airyai(z, 1), [()]),
    ("AiryBi", mp.airybi, [()]), ("AiryBiPrime", lambda z: mp.airybi(z, 1), [()]),
    ("LegendreP", mp.legendre, DEGREES), ("ChebyshevT", mp.chebyt, DEGREES), ("ChebyshevU", mp.chebyu, DEGREES),
    ("HermiteH", mp.hermite, DEGREES), ("LaguerreL", lambda n, z: mp.laguerre(n, 0, z), DEGREES),
    ("LaguerreL", mp.laguerre, [(4, 0.5), (5, -2), (0.3, 1.25)]),
    ("Hypergeometric0F1", mp.hyp0f1, [(1,), (2.5,), (-1.25,)]),
    ("HypergeometricU", mp.hyperu, [(1, 1), (0.25, 2), (2.5, -0.75), (-1.5, 0.25), (-3, 0.5)]),
    ("Beta", mp.beta, [(2,), (0.35,), (-1.25,)]),
    ("Beta", lambda z, a, b: mp.betainc(a, b, 0, z), [(None, 2, 3), (None, 0.5, 1.25), (None, 2.5, -0.25)]),
    ("Binomial", mp.binomial, [(None, 3), (None, 0.35), (2.5,)]),
    ("Pochhammer", mp.rf, [(None, 3), (None, -0.3), (2.5,)]),
    ("Factorial2", mp.fac2, [()]),
]


def arguments(parameters, z):
    """The variable stands for None, or else last."""
    return [z if p is None else p for p in parameters] if None in parameters else [*parameters, z]


def ours(calls, rounds):
    lines = "".join(
        f"{rounds} {name} " + " ".join(f"{complex(a).real!r} {complex(a).imag!r}" for a in args) + "\n"
        for name, args in calls)
    command = ["java", "-XX:+UseSerialGC", "-cp", sys.argv[1], str(Path(__file__).with_name("Values.java"))]
    out = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
    return [(complex(float(re_), float(im)), float(micros)) for re_, im, micros in map(str.split, out.splitlines())]


def reference(function, args):
    """None where mpmath has no value, or none that a double can hold."""
    try:
        value = function(*[mp.mpmathify(a.real if a.imag == 0 else a) for a in args])
    except (ValueError, ZeroDivisionError, OverflowError, MemoryError, mp.libmp.NoConvergence):
        return None
    return value if 1e-290 < abs(value) < 1e290 else None


def main():
    chosen = [f for f in FUNCTIONS if re.search(sys.argv[2] if len(sys.argv) > 2 else "", f[0])]
    cases = [(name, args, value) for name, function, parameters in chosen for p in parameters for z in GRID
             if not (name == "Factorial2" and abs(z.imag) > 2)
             for args in [arguments(p, z)] for value in [reference(function, args)] if value is not None]
    misses = 0
    for (name, args, value), (found, _) in zip(cases, ours([case[:2] for case in cases], 0)):
        error = abs(found - value) / abs(value)
        if not error < 1e-12:
            misses += 1
            print(f"{name}{args}: relative error {float(error):.1e}")
    print(f"{len(cases) - misses} of {len(cases)} values agree to 12 digits")
    calls = [(name, arguments(p, z / 26 if name == "Beta" and None in p else z))
             for name, _, parameters in chosen for p in parameters for z in ORDINARY if not any(isinstance(a, complex) for a in p)]
    slowest = {}
    for (name, _), (_, micros) in zip(calls, ours(calls * 2, 20)[len(calls):]):
        slowest[name] = max(micros, slowest.get(name, 0))
    print("slowest microseconds:", ", ".join(f"{name} {micros:.0f}" for name, micros in slowest.items()))
    return misses > 0


sys.exit(main())
