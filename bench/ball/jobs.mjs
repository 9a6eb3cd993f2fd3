import { matrices, QQ, QQbar, RealBalls } from "../../dist/math-ball.js";
import { serve } from "../exact/alone.mjs";

const R = RealBalls(256);
const [M, E] = [matrices(R), matrices(QQbar)];

/** Making the entries is not timed. */
const onBalls =
  (run) =>
  (...operands) => {
    const balls = operands.map((A) => M.from(A));
    return [() => run(...balls), (X) => ({ bits: M.accuracy([X].flat(2)), first: String([X].flat(2)[0]) })];
  };

serve({
  solve: onBalls(M.solve),
  det: onBalls(M.det),
  inverse: onBalls(M.inverse),
  expm: onBalls(M.expm),
  singularValues: onBalls(M.singularValues),
  jordanForm: (A) => {
    const entries = matrices(QQ).from(A);
    return [() => E.jordanForm(entries), ({ J, P }) => E.equals(E.mul(entries, P), E.mul(P, J))];
  },
  exactDet: (A) => [() => E.det(A), (det) => QQbar.toDecimal(det, 50)],
  exactEigenvalues: (A) => [() => E.eigenvalues(A), (list) => QQbar.toDecimal(list[0].value, 100)],
  pi: (digits) => [() => RealBalls(Math.ceil(digits * Math.log2(10)) + 32).toDecimal("pi", digits)],
});
