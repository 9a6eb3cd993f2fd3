"""Times one job of sparse.bench.mjs in SciPy or CHOLMOD, and prints the milliseconds and the answer's figure as JSON."""
import inspect, json, sys, time

library, job, side, dimensions, wind, calls = sys.argv[1:3] + [json.loads(word) for word in sys.argv[3:]]
try:
    import numpy as np
    import scipy.sparse as sp
    import scipy.sparse.linalg as la
    if library == "CHOLMOD":
        import cvxopt, cvxopt.cholmod
except ImportError:
    sys.exit(print("null"))

line = sp.diags([-1 - wind, 2, -1 + wind], [-1, 0, 1], (side, side))
A = line
for _ in range(1, dimensions):
    A = sp.kron(A, sp.identity(side)) + sp.kron(sp.identity(A.shape[0]), line)
A = A.tocsr() if job == "cg" else A.tocsc()
A.eliminate_zeros()
b = np.ones(A.shape[0])

if library == "CHOLMOD":
    lower = sp.tril(A).tocoo()
    C = cvxopt.spmatrix(lower.data, lower.row.tolist(), lower.col.tolist())

    def run():
        x = cvxopt.matrix(b)
        cvxopt.cholmod.linsolve(C, x)
        return x
else:
    tolerance = {"rtol" if "rtol" in inspect.signature(la.cg).parameters else "tol": 1e-8}
    run = {
        "solve": lambda: la.spsolve(A, b, use_umfpack=False),
        "cg": lambda: la.cg(A, b, atol=0, **tolerance)[0],
        "eigh": lambda: la.eigsh(A, 6, sigma=0)[0],
    }[job]

times = []
for _ in range(calls):
    start = time.process_time()
    answer = run()
    times.append(1000 * (time.process_time() - start))
print(json.dumps({"times": times, "sum": float(np.sum(np.array(answer)))}))
