/** Sums and products of the nonzero elements of a small field, by logarithms to a primitive element (Zech's). */
export class LogarithmTable<T> {
  /** Twice round the cycle, so that a sum of two logarithms needs no reduction. */
  private readonly powers: T[];
  /** By index. */
  private readonly logarithms: Int32Array;
  /** The logarithm of 1 + gᵏ, or −1 where that is zero. */
  private readonly successors: Int32Array;
  private readonly period: number;

  /** An index is an element's coefficients read as digits in base p. `powers` are 1, g, g², … without repetition. */
  constructor(powers: T[], indexOf: (element: T) => number, prime: number) {
    const indices = powers.map(indexOf);
    this.period = powers.length;
    this.powers = powers.concat(powers);
    this.logarithms = new Int32Array(this.period + 1).fill(-1);
    for (const [logarithm, index] of indices.entries()) this.logarithms[index] = logarithm;
    this.successors = Int32Array.from(
      indices,
      (index) => this.logarithms[index - (index % prime) + ((index + 1) % prime)],
    );
  }

  /** The sum, or undefined for zero. */
  add(a: number, b: number): T | undefined {
    const first = this.logarithms[a];
    const difference = this.logarithms[b] - first;
    const successor = this.successors[difference < 0 ? difference + this.period : difference];
    return successor < 0 ? undefined : this.powers[first + successor];
  }

  mul(a: number, b: number): T {
    return this.powers[this.logarithms[a] + this.logarithms[b]];
  }

  div(a: number, b: number): T {
    return this.powers[this.logarithms[a] + this.period - this.logarithms[b]];
  }
}

/** The distinct prime factors of a small number. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  for (let rest = n, divisor = 2; rest > 1; divisor++) {
    if (rest % divisor === 0) factors.push(divisor);
    while (rest % divisor === 0) rest /= divisor;
  }
  return factors;
}
