import { matrices } from "@tcllib-ts/math-ball";
import { type Algorithms, type Matrix, QQ, type Rational, type ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { algorithmsOf, columnCount, jordanChains, mapEntries } from "@tcllib-ts/math-exact/generic";
import { attempt, Evaluator } from "../decisions/enclose.ts";
import { hasBranchCuts } from "../decisions/zero.ts";
import type { ExpressionArithmetic } from "../expressions/arithmetic.ts";
import type { Expression } from "../expressions/expression.ts";
import { isInvertible } from "../functions/checked.ts";
import { atomsOf, type Fraction } from "../normal-form/atoms.ts";
import { spend } from "../normal-form/budget.ts";
import * as fractions from "../normal-form/fractions.ts";
import { echelon, reduce, simplestNonzero } from "./elimination.ts";
import { adjugate, determinant, product } from "./minors.ts";
import { charpoly, eigenvalues, rationalEntries, simpleEigenvectors } from "./spectrum.ts";

type Entries = Matrix<Expression>;

/** Up to this order, 2ⁿ minors cost less than the gcds of elimination. */
const MOST_EXPANDED_ORDER = 8;
const STEPS_PER_RESULT_TERM = 20;

/** What expressions bring to a field: eigenvalues, few divisions, and the speed of QQ on rational matrices. */
export function expressionAlgorithms(
  field: ExpressionArithmetic,
  defaults: Algorithms<Expression>,
): Partial<Algorithms<Expression>> {
  const rationals = algorithmsOf(QQ);
  const wrapped = (A: ReadonlyMatrix<Fraction>) => mapEntries(A, (entry) => field.wrap(entry));
  const lifted = (A: Matrix<Rational>) => mapEntries(A, (entry) => field.from(entry));
  const isSmall = (A: Entries) => A.length <= MOST_EXPANDED_ORDER && A.length === columnCount(A) && !rationalEntries(A);
  /** By Cramer's rule, unless A is singular. */
  const overDeterminant = (A: Entries, numerators: (adjugate: Matrix<Fraction>) => Matrix<Fraction>) => {
    const det = determinant(A);
    // Each entry will hold the determinant, which is better learnt before the first of them than after the last.
    spend(STEPS_PER_RESULT_TERM * A.length ** 2 * fractions.termCount(det));
    return isInvertible(det)
      ? wrapped(mapEntries(numerators(adjugate(A)), (entry) => fractions.quotient(entry, det)))
      : undefined;
  };
  const pivots = (A: Entries) => {
    const rational = rationalEntries(A);
    return rational ? rationals.pivots(rational) : echelon(A).pivots;
  };
  return {
    pivots,
    choosePivot: simplestNonzero,
    charpoly: (A) => charpoly(A).map((c) => field.wrap(c)),
    product: (A, B) => {
      const [a, b] = [A, B].map(rationalEntries);
      return a && b ? lifted(rationals.product(a, b)) : wrapped(product(A, B));
    },
    det: (A) => {
      const rational = rationalEntries(A);
      if (rational) return field.from(rationals.det(rational));
      return isSmall(A) || isBanded(A) || atomsOf(...A.flat()).length > A.length
        ? field.wrap(determinant(A))
        : defaults.det(A);
    },
    adjugate: (A) => (isSmall(A) ? wrapped(adjugate(A)) : defaults.adjugate(A)),
    inverse: (A) => (isSmall(A) ? overDeterminant(A, (X) => X) : defaults.inverse(A)),
    solve: (A, B) => (isSmall(A) && overDeterminant(A, (X) => product(X, B))) || defaults.solve(A, B),
    rank: (A) => (!rationalEntries(A) && hasFullRank(A) ? Math.min(A.length, columnCount(A)) : pivots(A).length),
    reduce: (A) => {
      const rational = rationalEntries(A);
      if (rational) {
        const reduction = rationals.reduce(rational);
        return { ...reduction, rows: lifted(reduction.rows), denominator: field.from(reduction.denominator) };
      }
      const reduction = reduce(A);
      return { ...reduction, rows: wrapped(reduction.rows), denominator: field.one };
    },
    eigenvalues: (A) => eigenvalues(A).map((root) => ({ ...root, value: field.wrap(root.value) })),
    eigenspaces: (A, known) => {
      const rational = rationalEntries(A);
      let eigenvectorOf: ((value: Fraction) => Fraction[]) | undefined;
      const chainsOf = (value: Expression, multiplicity: number) => {
        const q = fractions.toRational(value);
        if (rational && q) return jordanChains(rationals, rational, q, multiplicity).map(lifted);
        if (multiplicity > 1) return jordanChains(algorithmsOf(field), A, value, multiplicity);
        eigenvectorOf ??= simpleEigenvectors(A);
        return [wrapped([eigenvectorOf(value)])];
      };
      return (known ?? eigenvalues(A)).map(({ value, multiplicity }) => ({
        value: field.wrap(value),
        multiplicity,
        chains: chainsOf(field.wrap(value), multiplicity),
      }));
    },
  };
}

/** A narrow band has few nonzero minors. */
function isBanded(A: Entries): boolean {
  return A.every((row, i) => row.every((entry, j) => Math.abs(i - j) <= 2 || fractions.isPlainZero(entry)));
}

/** Balls at one point prove a full rank without any swell. With a branch cut, other regions might have less. */
function hasFullRank(A: Entries): boolean {
  if (A.flat().some(hasBranchCuts)) return false;
  const evaluator = new Evaluator(128);
  const rank = attempt(() => matrices(evaluator.balls).rank(mapEntries(A, (entry) => evaluator.value(entry))));
  return rank === Math.min(A.length, columnCount(A));
}
