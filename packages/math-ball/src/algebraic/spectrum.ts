import { matrices, QQ, type Rational } from "@tcllib-ts/math-exact";
import {
  build,
  clearedDenominators,
  degree,
  irreducibleFactors,
  lowestTerms,
  mapEntries,
  multiplicityOf,
} from "@tcllib-ts/math-exact/generic";
import * as complex from "../enclosures/complex.ts";
import { equals, inCommonField, sortedBy } from "./arithmetic.ts";
import { requireDegree, requireWorkingDegree, rootsOfIrreducible } from "./from-root.ts";
import * as fields from "./number-field.ts";
import { type Element, enclose } from "./number-field.ts";

export interface Zero {
  readonly value: Element;
  readonly multiplicity: number;
}

/** The quotient of f by x − point, if the division is exact. All must share a field. */
export function deflate(f: readonly Element[], point: Element): Element[] | undefined {
  const quotient: Element[] = [];
  let carry = fields.ZERO;
  for (const coefficient of f.toReversed()) {
    carry = fields.add(fields.mul(carry, point), coefficient);
    quotient.unshift(carry);
  }
  return fields.isZero(carry) ? quotient.slice(1) : undefined;
}

/** The product of f with all its conjugates, which is rational: the determinant of f as a matrix over ℚ. */
function norm(monic: readonly Element[], field: fields.NumberField): readonly Rational[] {
  const n = monic.length - 1;
  requireWorkingDegree(n * field.degree);
  const companion = build(n, n, (i, j) =>
    j === n - 1 ? fields.neg(monic[i]) : i === j + 1 ? fields.ONE : fields.ZERO,
  );
  const blocks = mapEntries(companion, ({ numerator, denominator }) =>
    mapEntries(fields.multiplicationMatrix(field, numerator), (entry) => lowestTerms(entry, denominator)),
  );
  return matrices(QQ).charpoly(matrices(QQ).fromBlocks(blocks)).coefficients;
}

function rationalZeros(f: readonly Rational[]): Zero[] {
  const integral = clearedDenominators(f);
  const factors = irreducibleFactors(integral);
  for (const factor of factors) requireDegree(degree(factor));
  return factors.flatMap((factor) => {
    const multiplicity = multiplicityOf(factor, integral);
    return rootsOfIrreducible(factor).map((value) => ({ value, multiplicity }));
  });
}

function multiplicityIn(f: readonly Element[], candidate: Element): number {
  const bits = 128;
  const point = enclose(candidate, bits);
  const value = f.reduceRight(
    (sum, coefficient) => complex.dot([sum], [point], bits, enclose(coefficient, bits)),
    complex.ZERO,
  );
  if (!complex.containsZero(value)) return 0;
  const [root, ...coefficients] = inCommonField([candidate, ...f]);
  let count = 0;
  for (let rest = deflate(coefficients, root); rest; rest = deflate(rest, root)) count++;
  return count;
}

/** The distinct values, in the order of `zerosOf`, each with its count. */
export function tallied(values: readonly Element[]): Zero[] {
  const zeros: { value: Element; multiplicity: number }[] = [];
  for (const value of values) {
    const known = zeros.find((zero) => equals(zero.value, value));
    if (known) known.multiplicity++;
    else zeros.push({ value, multiplicity: 1 });
  }
  return sortedBy(zeros, (zero) => zero.value);
}

/** The distinct roots of a monic polynomial with algebraic coefficients, by real and then imaginary part. */
export function zerosOf(monic: readonly Element[]): Zero[] {
  const f = inCommonField(monic);
  const field = f.find((coefficient) => !fields.isRational(coefficient))?.field;
  if (!field) {
    requireWorkingDegree(f.length - 1);
    return sortedBy(rationalZeros(f.map(fields.toRational)), (zero) => zero.value);
  }
  const candidates = rationalZeros(norm(f, field)).map(({ value }) => ({
    value,
    multiplicity: multiplicityIn(f, value),
  }));
  return sortedBy(
    candidates.filter((zero) => zero.multiplicity > 0),
    (zero) => zero.value,
  );
}
