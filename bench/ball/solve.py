"""Times mpmath's uncertified solve. Reads and prints what solve.c does, with "-" for the accuracy."""
import sys
import time

from mpmath import lu_solve, matrix, mp, mpf, nstr

order, mp.prec, denominator, runs, *numerators = map(int, sys.stdin.read().split())
rows = [[mpf(n) / denominator for n in numerators[i * (order + 1) : (i + 1) * (order + 1)]] for i in range(order)]

times = []
for _ in range(runs):
    A, b = matrix([row[:-1] for row in rows]), matrix([row[-1] for row in rows])
    start = time.perf_counter()
    x = lu_solve(A, b)
    times.append(time.perf_counter() - start)
print(sorted(times)[runs // 2] * 1000, "-", nstr(x[0], 60))
