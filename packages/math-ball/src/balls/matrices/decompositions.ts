// The generic decompositions on balls. They run on complex balls of twice the precision, since inner products of
// columns square a condition number. What balls cannot decide about an exact matrix, the algebraic numbers do.

import { ConversionError, SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import { type Matrix, matrices, QQ, type ReadonlyMatrix, type RingElement, type Scalar } from "@tcllib-ts/math-exact";
import {
  assemble,
  classMethodNames,
  DecomposingOperations,
  EigenOperations,
  HermitianOperations,
  NormOperations,
  ProjectionOperations,
  Rational,
  RootOperations,
  rankByPivots,
} from "@tcllib-ts/math-exact/generic";
import { QQbar } from "../../algebraic/field.ts";
import { AlgebraicNumber } from "../../algebraic/value.ts";
import * as complex from "../../enclosures/complex.ts";
import { type ComplexScalar, enclose, MOST_BITS } from "../../enclosures/input.ts";
import { ComplexBall, type RealBall } from "../../enclosures/values.ts";
import type { BallRing } from "../ring.ts";
import { type ByName, convertOperands, convertResult, forwarding } from "./forwarding.ts";
import { BallSolvingOperations } from "./solving.ts";
import { ballStructure } from "./structure.ts";

/** Past this order or degree of an eigenvalue, exact eigenvectors take too long to be worth trying unasked. */
const MOST_EXACT_DEGREE = 12;
const NEED_NO_EIGENVALUES = ["pseudoInverse", "leastSquares", "rank", "qr"];

/** The rank of a matrix of balls. */
class RankOperations<T, In> extends DecomposingOperations<T, In> {
  /**
   * The number of independent rows. Unless the entries are exact, only a full rank can be proven.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).rank([["pi", 1, 0], [1, 1, 0]])); // => 2
   */
  rank(A: ReadonlyMatrix<T | In>): number {
    return rankByPivots(this.structure, this.read(A));
  }
}

type Methods<Group> = Omit<Group, "ring">;

/**
 * The decompositions of inexact matrices with entries T, whose complex numbers are C. Unless the entries are exact,
 * eigenvectors need simple eigenvalues, `svd` simple singular values, and `qr` and `pseudoInverse` a full rank.
 */
export interface Decompositions<T, C, In>
  extends Methods<ProjectionOperations<T, In>>,
    Methods<NormOperations<T, In>>,
    Methods<RootOperations<T, In>>,
    Methods<RankOperations<T, In>>,
    Methods<HermitianOperations<T, In>>,
    Methods<EigenOperations<C, T | In>> {}

function decomposingGroups() {
  return [ProjectionOperations, NormOperations, RootOperations, RankOperations, HermitianOperations, EigenOperations];
}

export function decompositionNames(): string[] {
  return decomposingGroups().flatMap((Group) => classMethodNames(Group.prototype));
}

/** Whether an operation's results are complex even when the entries are real. */
export function givesComplex(name: string): boolean {
  return classMethodNames(EigenOperations.prototype).includes(name);
}

type AnyBallRing = BallRing<RealBall | ComplexBall, ComplexScalar>;

/** `sameKind` and `complexKind` make rings like this one, and complex ones, at another precision. */
export function ballDecompositions(
  ring: AnyBallRing,
  sameKind: (bits: number) => AnyBallRing,
  complexKind: (bits: number) => BallRing<ComplexBall, ComplexScalar>,
): object {
  const bits = Math.min(2 * ring.bits + 64, MOST_BITS);
  let raised: { read: AnyBallRing["from"]; operations: ByName } | undefined;
  const run = (name: string, operands: unknown[]): unknown => {
    if (name === "inverse" || name === "det")
      return new BallSolvingOperations(ring)[name](operands[0] as Matrix<Scalar>);
    raised ??= { read: sameKind(bits).from, operations: operationsOver(complexKind(bits)) };
    const { read, operations } = raised;
    const balls = convertOperands(operands, read);
    const convert = (value: RingElement) => {
      const box = complex.rounded(enclose(value, ring.bits), ring.bits);
      return givesComplex(name) ? new ComplexBall(box, ring.bits) : ring.wrap(box);
    };
    const [A] = convertOperands(operands.slice(0, 1), (entry) => entry);
    const result = orExactly(() => operations[name](...balls), name, operands);
    return convertResult(result, convert, (verb, more) => run(verb === "solve" ? "leastSquares" : verb, [A, ...more]));
  };
  return forwarding(decompositionNames(), run);
}

function operationsOver(ring: BallRing<ComplexBall, ComplexScalar>): ByName {
  const structure = ballStructure(ring);
  return assemble(
    {},
    decomposingGroups().map((Group) => new Group<ComplexBall, ComplexScalar>(ring, structure)),
  );
}

function orExactly(inBalls: () => unknown, name: string, operands: unknown[]): unknown {
  try {
    return inBalls();
  } catch (undecided) {
    if (!(undecided instanceof UndecidedError)) throw undecided;
    try {
      const exact = convertOperands(operands, asAlgebraic);
      if (!isWorthTrying(name, exact[0] as Matrix<AlgebraicNumber>)) throw undecided;
      return (matrices(QQbar) as unknown as ByName)[name](...exact);
    } catch (error) {
      throw error instanceof ConversionError || error instanceof SizeLimitError ? undecided : error;
    }
  }
}

function isWorthTrying(name: string, A: Matrix<AlgebraicNumber>): boolean {
  if (NEED_NO_EIGENVALUES.includes(name) || A.length <= MOST_EXACT_DEGREE) return true;
  if (A.length > QQbar.maxDegree || !A.every((row) => Array.isArray(row) && row.every(QQbar.isRational))) return false;
  if (name === "eigenvalues") return true;
  const Q = matrices(QQ);
  const f = Q.charpoly(name === "svd" || !Q.isSquare(A) ? Q.mul(A, Q.transpose(A)) : A);
  return f.ring.factor(f).factors.every(({ factor }) => factor.degree <= MOST_EXACT_DEGREE);
}

/** Throws a `ConversionError` for what is not exact. */
function asAlgebraic(value: ComplexScalar): AlgebraicNumber {
  if (typeof value === "string" || value instanceof Rational || value instanceof AlgebraicNumber)
    return QQbar.from(value);
  const box = enclose(value, 64);
  if (!complex.isExact(box)) throw new ConversionError("a ball with a radius is no algebraic number");
  const [re, im] = [box.re, box.im].map(({ mid }) => QQ.mul(mid.mantissa, QQ.pow(2, mid.exponent)));
  return QQbar.add(re, QQbar.mul(im, QQbar.i));
}
