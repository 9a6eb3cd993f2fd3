import { EPSILON } from "../../floats.ts";
import { allocate, type Block, fill, vectorOf } from "../block.ts";
import { routines } from "../routines.ts";
import { failure, kernel } from "../workspace.ts";

const MOST_STEPS = 200;

/**
 * The secular equation 1 + Σ zⱼ²/(pⱼ − x) = 0 has a root after each pole pⱼ. The poles rise strictly, and are the
 * entries of d or, for singular values, their squares. A root is held as an offset from its nearer pole, so that its
 * distance to every pole is known to full precision.
 */
export class SecularEquation {
  private readonly poles: Block;
  private readonly weights: Block;
  private readonly sums = allocate(4);

  constructor(
    private readonly d: Float64Array,
    private readonly z: Float64Array,
    private readonly isSquared: boolean,
  ) {
    this.poles = vectorOf(d);
    this.weights = vectorOf(z.map((entry) => entry * entry));
  }

  /** Fills `gaps` with the distances of all poles from one of them. */
  private measureFrom(origin: number, gaps: Block): void {
    routines().differences(gaps.rows, this.poles.start, this.d[origin], Number(this.isSquared), gaps.start);
  }

  /** The function's value. Leaves in `sums` the sum and its slope for the poles up to `low`, and for the others. */
  private evaluate(gaps: Block, low: number, offset: number): number {
    const { weights, sums } = this;
    const count = low + 1;
    routines().sumOverPoles(count, weights.start, gaps.start, offset, sums.start);
    routines().sumOverPoles(gaps.rows - count, weights.start + count, gaps.start + count, offset, sums.start + 2);
    return 1 + sums.get(0) + sums.get(2);
  }

  /** Returns root i, or its square root, and fills `gaps` with pⱼ − root. */
  solve(i: number, gaps: Block): number {
    const { d, weights, sums } = this;
    const isLast = i === d.length - 1;
    const low = isLast ? i - 1 : i;
    let origin = i;
    this.measureFrom(origin, gaps);
    let lower = 0;
    let upper = isLast ? kernel.sumOfMagnitudes(d.length, weights.start, 1) : gaps.get(i + 1) / 2;
    let offset = upper;
    let value = d.length === 1 ? 0 : this.evaluate(gaps, low, offset);
    if (value < 0 && isLast) upper *= 2;
    else if (value < 0) {
      this.measureFrom(++origin, gaps);
      offset = lower = -upper;
      upper = 0;
    }

    for (let step = 0, fixesWeight = true; value !== 0; step++) {
      if (Math.abs(value) <= EPSILON * (1 + Math.abs(sums.get(0)) + Math.abs(sums.get(2)))) break;
      if (step === MOST_STEPS) throw failure("no-convergence", `a secular equation did not converge in ${step} steps`);
      if (value > 0) upper = offset;
      else lower = offset;
      let next = this.interpolate(gaps, low, origin, offset, value, fixesWeight, isLast);
      if (Math.abs(next - offset) <= EPSILON * Math.abs(offset) || upper - lower <= 2 * EPSILON * Math.abs(offset))
        break;
      if (!(next > lower && next < upper) || (step > 20 && step % 2 === 0)) {
        next = lower * upper > 0 ? Math.sign(upper) * Math.sqrt(lower * upper) : (lower + upper) / 16;
      }
      const before = value;
      offset = next;
      value = this.evaluate(gaps, low, offset);
      if (value * before > 0 && Math.abs(value) > Math.abs(before) / 10) fixesWeight = !fixesWeight;
    }
    routines().differences(gaps.rows, gaps.start, offset, 0, gaps.start);
    return this.isSquared ? Math.sqrt(d[origin] * d[origin] + offset) : d[origin] + offset;
  }

  /**
   * The root of a model with two poles that has the function's value and slope. It gives the origin either its true
   * weight, or that of all poles on its side: Li's fixed-weight method and his middle way.
   */
  private interpolate(
    gaps: Block,
    low: number,
    origin: number,
    offset: number,
    value: number,
    fixesWeight: boolean,
    isLast: boolean,
  ): number {
    const { weights, sums } = this;
    const other = gaps.get(origin === low ? low + 1 : low);
    const distance = other - offset;
    const nearSlope = fixesWeight ? weights.get(origin) / (offset * offset) : sums.get(origin === low ? 1 : 3);
    const nearWeight = nearSlope * offset * offset;
    const farWeight = Math.max(0, sums.get(1) + sums.get(3) - nearSlope) * distance * distance;
    const constant = value + nearWeight / offset - farWeight / distance;
    const linear = constant * other + nearWeight + farWeight;
    const absolute = nearWeight * other;
    const root = (isLast ? -1 : 1) * Math.sqrt(Math.abs(linear * linear - 4 * absolute * constant));
    return linear * root > 0 ? (2 * absolute) / (linear + root) : (linear - root) / (2 * constant);
  }

  /**
   * The z for which the computed roots are exact, by Löwner's formula. Vectors that are built from it are orthogonal
   * however close the roots are (Gu and Eisenstat). Column i of `gaps` is from `solve(i)`.
   */
  exactWeights(gaps: Block): Float64Array {
    const n = this.d.length;
    const [squares, poleGaps] = [fill(allocate(n), 1), allocate(n)];
    for (let i = 0; i < n; i++) {
      this.measureFrom(i, poleGaps);
      poleGaps.set(i, 0, 1);
      routines().timesQuotients(n, squares.start, gaps.at(0, i), poleGaps.start, squares.start);
    }
    return this.z.map((entry, j) => Math.sign(entry) * Math.sqrt(Math.abs(squares.get(j))));
  }
}
