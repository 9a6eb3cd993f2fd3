"""time.py JOB MILLISECONDS THREADS ORDER does as time.mjs, for numpy on its own arrays and on OpenBLAS."""
import os
import statistics
import sys
import time

job, duration, threads, n = sys.argv[1], float(sys.argv[2]) / 1000, sys.argv[3], int(sys.argv[4])
os.environ["OPENBLAS_NUM_THREADS"] = threads
try:
    import numpy as np
except ImportError:
    print("missing")
    sys.exit()

# Debian's numpy uses the slow reference BLAS unless libopenblas0 is installed.
if os.path.exists("/proc/self/maps") and "openblas" not in open("/proc/self/maps").read():
    print("missing")
    sys.exit()

A, B = np.random.default_rng(1).uniform(-1, 1, (2, n, n))
S, x = A + A.T, B[0]
# Each job, and two vectors that its answer must make equal.
call, sides = {
    "matmul": (lambda: A @ B, lambda C: (C @ x, A @ (B @ x))),
    "solve": (lambda: np.linalg.solve(A, x), lambda y: (A @ y, x)),
    "qr": (lambda: np.linalg.qr(A), lambda r: (r[0] @ (r[1] @ x), A @ x)),
    "svd": (lambda: np.linalg.svd(A), lambda r: (r[0] @ (r[1] * (r[2] @ x)), A @ x)),
    "eigh": (lambda: np.linalg.eigh(S), lambda r: (r[1] @ (r[0] * x), S @ (r[1] @ x))),
    "eig": (lambda: np.linalg.eig(A), lambda r: (r[1] @ (r[0] * x), A @ (r[1] @ x))),
}[job]
now = time.process_time if os.environ.get("CLOCK") == "cpu" else time.perf_counter


def sample(least):
    times = []
    while sum(times) < duration or len(times) < least:
        if "KEEP_RESULTS" not in os.environ:
            answer = None
        start = now()
        answer = call()
        times.append(now() - start)
    return times, answer


sample(1)
times, answer = sample(3)
found, expected = sides(answer)
error = np.linalg.norm(found - expected) / np.linalg.norm(expected)
print(1000 * statistics.median(times) if error <= 1e-8 else f"a wrong answer (error {error:.2g})")
