"""Reads [[name, matrices or numbers...], ...] and writes what SciPy gives for each. Complex entries are {re, im}."""
import json
import sys

import numpy as np
from scipy import linalg as sl

CALLS = {
    "det": sl.det,
    "inverse": sl.inv,
    "solve": sl.solve,
    "leastSquares": lambda A, B: sl.lstsq(A, B)[0],
    "pseudoInverse": sl.pinv,
    "cholesky": lambda A: sl.cholesky(A, lower=True),
    "svd": sl.svdvals,
    "eigh": lambda *pair: sl.eigh(*pair, eigvals_only=True)[::-1],
    "eig": sl.eigvals,
    "schur": lambda A, B: sl.eigvals(*sl.qz(A, B, output="complex")[:2]),
    "gsvd": lambda A, B: np.sqrt(sl.eigh(A.conj().T @ A, B.conj().T @ B, eigvals_only=True))[::-1],
    "expm": sl.expm,
    "sqrtm": sl.sqrtm,
    "logm": sl.logm,
    "matrixPower": sl.fractional_matrix_power,
    "sylvester": sl.solve_sylvester,
    "lyapunov": lambda A, Q: sl.solve_continuous_lyapunov(A, -Q),
    "norm": sl.norm,
    "operatorNorm": sl.norm,
    "cond": np.linalg.cond,
}

calls = json.load(sys.stdin, object_hook=lambda z: complex(z["re"], z["im"]))
results = [CALLS[name](*[np.array(x) if isinstance(x, list) else x for x in args]) for name, *args in calls]
json.dump([np.asarray(x).tolist() for x in results], sys.stdout, default=lambda z: {"re": float(z.real), "im": float(z.imag)})
