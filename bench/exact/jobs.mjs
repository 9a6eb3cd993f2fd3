import { GF, matrices, QQ, ZZ } from "../../dist/math-exact.js";
import { serve } from "./alone.mjs";

const [Z, Q] = [ZZ, QQ].map((ring) => matrices(ring));
const oneEntry = (X) => String(X[7][9]);

serve({
  det: (A) => [() => Z.det(A)],
  solve: (A, b) => [() => Q.solve(A, b), (x) => String(x.at(-1))],
  modularInverse: (A, prime) => {
    const F = matrices(GF(prime));
    return [() => F.inverse(A), oneEntry];
  },
  inverse: (A) => [() => Q.inverse(A), oneEntry],
  charpoly: (A) => [() => Z.charpoly(A)],
  rank: (A) => [() => Z.rank(A)],
  rationalDet: (A) => {
    const entries = Q.from(A);
    return [() => Q.det(entries)];
  },
  finiteField: (p, k) => [() => GF(p, k, { variable: "x" }), (F) => String(F.modulus)],
});
