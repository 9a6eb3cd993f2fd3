"""Answers the jobs of scipy.test.ts. Matrices come and go as Matrix Market text, so each side reads the other's."""
import io, json, os, sys, tempfile
import numpy as np
import scipy.io
import scipy.sparse.linalg as la


def read(text):
    return scipy.io.mmread(io.BytesIO(text.encode()))


def write(matrix):
    out = io.BytesIO()
    scipy.io.mmwrite(out, matrix, precision=17)
    return out.getvalue().decode()


def harwell_boeing(A, _):
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "matrix.rua")
        scipy.io.hb_write(path, A)
        with open(path) as file:
            return file.read()


JOBS = {
    "solve": la.spsolve,
    "cg": lambda A, b: la.cg(A, b, atol=0)[0],
    "minres": lambda A, b: la.minres(A, b)[0],
    "gmres": lambda A, b: la.gmres(A, b, atol=0)[0],
    "bicgstab": lambda A, b: la.bicgstab(A, b, atol=0)[0],
    "lsqr": lambda A, b: la.lsqr(A, b, atol=1e-14, btol=1e-14, iter_lim=10000)[0],
    "eigh": lambda A, b: np.sort(la.eigsh(A, 4, v0=b)[0])[::-1],
    "eighNear": lambda A, b: np.sort(la.eigsh(A, 4, sigma=0.5, v0=b)[0])[::-1],
    "eig": lambda A, b: np.sort(abs(la.eigs(A, 8, ncv=60, v0=b)[0]))[::-1][:4],
    "svd": lambda A, b: np.sort(la.svds(A, 4, v0=b[: min(A.shape)])[1])[::-1],
    "coordinate": lambda A, _: write(A),
    "array": lambda A, _: write(A.toarray()),
    "harwellBoeing": harwell_boeing,
}


def answer(job, matrix, b):
    A = read(matrix).tocsc()
    result = JOBS[job](A, np.array(b, dtype=A.dtype))
    return result if isinstance(result, str) else [{"re": z.real, "im": z.imag} for z in result.astype(complex)]


json.dump([answer(*task) for task in json.load(sys.stdin)], sys.stdout)
