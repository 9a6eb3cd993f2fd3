"""time.py JOB ORDER prints numpy's median time in milliseconds, on its own arrays and one thread of OpenBLAS."""
import os
import statistics
import sys
import timeit

os.environ["OPENBLAS_NUM_THREADS"] = "1"
try:
    import numpy as np
except ImportError:
    print("missing")
    sys.exit()

job, n = sys.argv[1], int(sys.argv[2])
A, B = np.random.default_rng(1).uniform(-1, 1, (2, n, n))
S, b = A + A.T, B[0]
P = S + 2 * n * np.eye(n)
call = {
    "matmul": lambda: A @ B,
    "solve": lambda: np.linalg.solve(A, b),
    "det": lambda: np.linalg.slogdet(A),
    "qr": lambda: np.linalg.qr(A),
    "cholesky": lambda: np.linalg.cholesky(P),
    "svd": lambda: np.linalg.svd(A),
    "eigh": lambda: np.linalg.eigh(S),
    "eig": lambda: np.linalg.eig(A),
}.get(job)

# Debian's numpy uses the slow reference BLAS unless libopenblas0 is installed.
if os.path.exists("/proc/self/maps") and "openblas" not in open("/proc/self/maps").read():
    print("missing")
elif call is None or n < 16:
    print("none")
else:
    print(1000 * statistics.median(timeit.repeat(call, number=1, repeat=3 if n > 512 else 15)))
