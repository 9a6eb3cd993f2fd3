# Times sympy on one problem, read as JSON from stdin, and prints the times and the answer's values at a point.
import json
import sys
import time

import sympy
from sympy.core.cache import clear_cache
from sympy.vector import CoordSys3D, laplacian, scalar_potential

job = json.load(sys.stdin)
symbols = {name: sympy.Symbol(name, real=True) for name in job["point"]}
symbols.update({name: sympy.Symbol(name, positive=True) for name in job.get("positive", [])})
cartesian = CoordSys3D("C")
spherical = CoordSys3D("S", transformation="spherical")
if job["operation"] == "potential":
    symbols.update(zip(["x", "y", "z"], cartesian.base_scalars()))
if job["operation"] == "laplacian":
    symbols.update(zip(["r", "theta", "phi"], spherical.base_scalars()))


def read(text):
    return sympy.sympify(text, locals=symbols)


def matrix(rows):
    return sympy.Matrix([[read(entry) for entry in row] for row in rows])


def field(components):
    return sum((read(text) * unit for text, unit in zip(components, cartesian.base_vectors())), sympy.vector.Vector.zero)


OPERATIONS = {
    "eigenvalues": lambda A: list(matrix(A).eigenvals()),
    "eigenvectors": lambda A: [x for value, _, vectors in matrix(A).eigenvects() for x in [value, *vectors[0]]],
    "jordan": lambda A: list(matrix(A).jordan_form()[1]),
    "expm": lambda A: list(matrix(A).exp()),
    "power": lambda A: list(matrix(A) ** symbols["n"]),
    "logm": lambda A: list(matrix(A).log()),
    "inverse": lambda A: list(matrix(A).inv()),
    "laplacian": lambda f: [laplacian(read(f))],
    "potential": lambda F: [scalar_potential(field(F), cartesian)],
}

times = []
for _ in range(job["runs"]):
    # Otherwise a later run would only look its answer up.
    clear_cache()
    start = time.perf_counter()
    answer = OPERATIONS[job["operation"]](job["input"])
    texts = [str(x) for x in answer]
    times.append(1000 * (time.perf_counter() - start))

point = {symbols[name]: sympy.Rational(value) for name, value in job["point"].items()}
values = [complex(x.subs(point).evalf(30)) for x in answer]
print(json.dumps({"times": times, "values": [[z.real, z.imag] for z in values], "version": sympy.__version__}))
