import { SingularMatrixError } from "@tcllib-ts/math-core";
import { flatten } from "../../lists.ts";
import type { Polynomial } from "../../polynomials/univariate.ts";
import type { Field, Scalar } from "../../rings/ring.ts";
import { eliminateFractionFree, leadingMinor } from "../algorithms/bareiss.ts";
import type { Elimination, Reduction } from "../algorithms/elimination.ts";
import type { DomainMatrices, OverDenominator } from "../domain-matrices.ts";
import { FieldMatrices } from "../field-matrices.ts";
import { columnCount, type Matrix, mapEntries, type ReadonlyMatrix, range, transposed } from "../shape.ts";

interface Quotient<B> {
  readonly numerator: B;
  readonly denominator: B;
}

/** Numerators, with a denominator for each row or for each column. */
export interface OverDenominators<B> {
  readonly numerators: Matrix<B>;
  readonly denominators: B[];
}

/** Matrices of fractions. Each job is cleared of denominators and handed to the ring of the numerators. */
export abstract class QuotientMatrices<T extends Quotient<B>, B> extends FieldMatrices<T> {
  override readonly permanentLimit: number;
  private readonly whole: DomainMatrices<B>;

  /** @internal */
  constructor(field: Field<T>, whole: DomainMatrices<B>) {
    super(field);
    this.whole = whole;
    this.permanentLimit = whole.permanentLimit;
  }

  /** The numerators of the entries. */
  numerators(A: ReadonlyMatrix<T | Scalar>): Matrix<B> {
    return mapEntries(this.read(A), (entry) => entry.numerator);
  }

  /** The denominators of the entries. */
  denominators(A: ReadonlyMatrix<T | Scalar>): Matrix<B> {
    return mapEntries(this.read(A), (entry) => entry.denominator);
  }

  /** Whether every denominator is one. */
  isIntegral(A: ReadonlyMatrix<T | Scalar>): boolean {
    return this.everyEntry(A, (entry) => this.whole.ring.isOne(entry.denominator));
  }

  /** The matrix over its least common denominator. `divide(numerators, denominator)` is the way back. */
  clearDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<B>, B> {
    const a = this.read(A);
    const denominator = this.commonDenominator(flatten(a));
    return { numerators: a.map((row) => this.scaleUp(row, denominator)), denominator };
  }

  /** Each row over its own least common denominator. */
  clearRowDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominators<B> {
    return this.clearRows(this.read(A));
  }

  /** Each column over its own least common denominator. */
  clearColumnDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominators<B> {
    const a = this.read(A);
    const { numerators, denominators } = this.clearRows(transposed(a));
    return { numerators: mapEntries(a, (_, i, j) => numerators[j][i]), denominators };
  }

  /** The fractions, in lowest terms, of the numerators over a nonzero denominator. */
  protected abstract over(numerators: readonly B[], denominator: B): T[];

  protected override product(A: Matrix<T>, C: Matrix<T>): Matrix<T> {
    const { ring } = this.whole;
    const [left, right] = [this.clearRows(A), this.clearColumnDenominators(C)];
    return mapEntries(this.whole.mul(left.numerators, right.numerators), (entry, i, j) =>
      this.ratio(entry, ring.mul(left.denominators[i], right.denominators[j])),
    );
  }

  protected override determinantOf(A: Matrix<T>): T {
    return this.multilinear(A, this.whole.det);
  }

  protected override permanentOf(A: Matrix<T>): T {
    return this.multilinear(A, this.whole.permanent);
  }

  protected override rankOf(A: Matrix<T>): number {
    return this.whole.rank(this.clearRows(A).numerators);
  }

  protected override pivotColumns(A: Matrix<T>): number[] {
    return this.whole.pivots(this.clearRows(A).numerators);
  }

  protected override reduce(A: Matrix<T>): Reduction<T> {
    const { numerators, denominator } = this.whole.rrefFractionFree(this.clearRows(A).numerators);
    const pivots = numerators
      .map((row) => row.findIndex((entry) => !this.whole.ring.isZero(entry)))
      .filter((j) => j >= 0);
    return { rows: this.allOver(numerators.slice(0, pivots.length), denominator), pivots, denominator: this.ring.one };
  }

  protected override scaledInverse(A: Matrix<T>): OverDenominator<Matrix<T>, T> | undefined {
    const cleared = this.clearRows(A);
    try {
      const { numerators, denominator } = this.whole.inverseFractionFree(cleared.numerators);
      const scaled = mapEntries(numerators, (entry, _, j) => this.whole.ring.mul(entry, cleared.denominators[j]));
      return { numerators: this.allOver(scaled, denominator), denominator: this.ring.one };
    } catch (error) {
      if (error instanceof SingularMatrixError) return undefined;
      throw error;
    }
  }

  protected override adjugateOf(A: Matrix<T>): Matrix<T> {
    const { ring } = this.whole;
    const { numerators, denominators } = this.clearRows(A);
    const scaled = mapEntries(this.whole.adjugate(numerators), (entry, _, j) => ring.mul(entry, denominators[j]));
    return this.allOver(scaled, this.productOf(denominators));
  }

  /** Gauss's entries are quotients of Bareiss's, which take no gcd on the way. */
  protected override eliminate(A: Matrix<T>): Elimination<T> {
    const { ring } = this.whole;
    const { numerators, denominators } = this.clearRows(A);
    const elimination = eliminateFractionFree(ring, numerators);
    const { pivots, permutation } = elimination;
    const scales = permutation.map((i) => denominators[i]);
    const minor = (count: number) => leadingMinor(ring, elimination, count);
    const packed = elimination.packed.map((row, i) => {
      const start = pivots[i] ?? row.length;
      const upper = i < pivots.length ? this.over(row.slice(start), ring.mul(minor(i), scales[i])) : [];
      const entries = new Array<T>(start).fill(this.ring.zero).concat(upper);
      for (const [k, j] of pivots.slice(0, i).entries()) {
        entries[j] = this.ratio(ring.mul(row[j], scales[k]), ring.mul(minor(k + 1), scales[i]));
      }
      return entries;
    });
    return { packed, pivots, permutation };
  }

  /** Substitution would take a gcd at every step, and cost more than solving afresh. */
  protected override solveEliminated(A: Matrix<T>, _: Elimination<T>, C: Matrix<T>): Matrix<T> {
    return this.solve(A, C);
  }

  protected override characteristicCoefficients(A: Matrix<T>): readonly T[] {
    return this.rescaled(A, this.whole.charpoly);
  }

  protected override minimalCoefficients(A: Matrix<T>): readonly T[] {
    return this.rescaled(A, this.whole.minpoly);
  }

  /** The monic polynomial for A from that for d·A, whose roots are d times as large. */
  private rescaled(A: Matrix<T>, polynomialOf: (A: Matrix<B>) => Polynomial<B>): T[] {
    const { numerators, denominator } = this.clearDenominators(A);
    const { coefficients, degree } = polynomialOf(numerators);
    return coefficients.map((coefficient, k) => this.ratio(coefficient, this.whole.ring.pow(denominator, degree - k)));
  }

  private multilinear(A: Matrix<T>, form: (A: Matrix<B>) => B): T {
    const { numerators, denominators } = this.clearRows(A);
    return this.ratio(form(numerators), this.productOf(denominators));
  }

  private productOf(factors: readonly B[]): B {
    return factors.reduce((product, factor) => this.whole.ring.mul(product, factor), this.whole.ring.one);
  }

  private ratio(numerator: B, denominator: B): T {
    return this.over([numerator], denominator)[0];
  }

  private allOver(numerators: Matrix<B>, denominator: B): Matrix<T> {
    const entries = this.over(flatten(numerators), denominator);
    const width = columnCount(numerators);
    return range(numerators.length).map((i) => entries.slice(i * width, (i + 1) * width));
  }

  private clearRows(A: Matrix<T>): OverDenominators<B> {
    const denominators = A.map((row) => this.commonDenominator(row));
    return { numerators: A.map((row, i) => this.scaleUp(row, denominators[i])), denominators };
  }

  private commonDenominator(entries: readonly T[]): B {
    const { ring } = this.whole;
    let common = ring.one;
    for (const { denominator } of entries) {
      if (!ring.equals(denominator, common))
        common = ring.mul(common, ring.div(denominator, ring.gcd(common, denominator)));
    }
    return common;
  }

  private scaleUp(entries: readonly T[], common: B): B[] {
    const { ring } = this.whole;
    return entries.map(({ numerator, denominator }) =>
      ring.equals(denominator, common) ? numerator : ring.mul(numerator, ring.div(common, denominator)),
    );
  }
}
