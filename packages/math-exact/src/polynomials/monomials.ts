import { SizeLimitError } from "@tcllib-ts/math-core";

const FIELD_BITS = 21;
/** One bit of each field stays clear, to catch the carry of a product and the borrow of a quotient. */
const GUARD = 2 ** (FIELD_BITS - 1);

/** Exponents packed in a bigint, the first variable highest. Comparing is then lexicographic, and adding multiplies. */
export class Monomials {
  readonly count: number;
  private readonly shifts: bigint[];
  private readonly guards: bigint;

  constructor(count: number) {
    this.count = count;
    this.shifts = Array.from({ length: count }, (_, i) => BigInt(FIELD_BITS * (count - 1 - i)));
    this.guards = this.shifts.reduce((mask, shift) => mask | (BigInt(GUARD) << shift), 0n);
  }

  power(variable: number, exponent: number): bigint {
    if (exponent >= GUARD) throw degreeError();
    return BigInt(exponent) << this.shifts[variable];
  }

  exponent(monomial: bigint, variable: number): number {
    return Number(BigInt.asUintN(FIELD_BITS, monomial >> this.shifts[variable]));
  }

  exponents(monomial: bigint): number[] {
    return this.shifts.map((_, variable) => this.exponent(monomial, variable));
  }

  /** Passes a sum of two monomials, unless an exponent has overflowed. */
  checked(product: bigint): bigint {
    if ((product & this.guards) !== 0n) throw degreeError();
    return product;
  }

  quotient(dividend: bigint, divisor: bigint): bigint | undefined {
    const difference = dividend - divisor;
    return difference < 0n || (difference & this.guards) !== 0n ? undefined : difference;
  }
}

function degreeError(): SizeLimitError {
  return new SizeLimitError("the degree in a variable must stay below 2^20");
}
