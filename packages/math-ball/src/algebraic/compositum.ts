// Bringing numbers of different fields into one, by the primitive element theorem.
import { matrices, ZZ } from "@tcllib-ts/math-exact";
import {
  bitLength,
  dense,
  derivative,
  irreducibleFactors,
  isProvenSquarefree,
  lcm,
  type Poly,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import * as complex from "../enclosures/complex.ts";
import { MAX_WORKING_DEGREE } from "./from-root.ts";
import * as fields from "./number-field.ts";
import { type Element, NumberField } from "./number-field.ts";
import { fromPowerSums, powerSums, scaledSums, sumsOfPairs } from "./power-sums.ts";
import { Root } from "./root.ts";

/** Each field remembers only its latest few, so that a long-lived one does not keep all others alive. */
const REMEMBERED_EXTENSIONS = 16;

/** The generator γ = α + weight·β of the field that holds α and β. The field itself is dear, and made on demand. */
interface Extension {
  readonly right: NumberField;
  readonly weight: bigint;
  /** The polynomial of α + weight·β over all conjugates of both. It has no repeated root. */
  readonly allSums: Poly;
  readonly generator: Root;
  field?: NumberField;
}

const knownExtensions = new WeakMap<NumberField, Extension[]>();

function imageOf(subfield: NumberField, field: NumberField): Element | undefined {
  if (field.equals(subfield)) return fields.generatorOf(field);
  return field.subfields.find((known) => known.field.equals(subfield))?.image;
}

/** Whether the first field is already known to lie in the second. */
export function liesIn(subfield: NumberField, field: NumberField): boolean {
  return imageOf(subfield, field) !== undefined;
}

/** x as an element of a field that `compositum` made to hold it. */
export function embed(x: Element, field: NumberField): Element {
  if (fields.isRational(x) || field.equals(x.field)) return fields.carriedTo(field, x);
  return fields.substitute(x, imageOf(x.field, field) as Element);
}

function addSubfield(field: NumberField, subfield: NumberField, image: Element): void {
  if (!imageOf(subfield, field)) field.subfields.push({ field: subfield, image });
  for (const inner of subfield.subfields) {
    if (!imageOf(inner.field, field))
      field.subfields.push({ field: inner.field, image: fields.substitute(inner.image, image) });
  }
}

/** Records that x, which generates its field, is the same number as an element of a larger one. */
export function noteImage(x: Element, image: Element): void {
  addSubfield(image.field, x.field, fields.substitute(inPowersOf(x, fields.generatorOf(x.field), x.field), image));
}

/** How large a field is worth finding. */
export interface FieldLimit {
  readonly degree: number;
  /** Of the polynomial that is factored for a new generator, in all its coefficients. */
  readonly bits: number;
}

/** Up to this degree, a polynomial is quick to factor whatever its coefficients. */
const SMALL_DEGREE = 32;

/** The least field that holds both, unless it is past the limit or would take too long to find. */
export function compositum(first: NumberField, second: NumberField, limit: FieldLimit): NumberField | undefined {
  const [large, small] = first.degree >= second.degree ? [first, second] : [second, first];
  if (small === fields.RATIONALS || imageOf(small, large)) return large;
  if (imageOf(large, small)) return small;
  if (lcm(BigInt(large.degree), BigInt(small.degree)) > limit.degree) return undefined;
  if (!small.parts) return adjoin(large, small, limit);

  // One part at a time, the polynomials to factor are far smaller.
  const { left, right, weight } = small.parts;
  const withLeft = compositum(large, left, limit);
  const field = withLeft && compositum(withLeft, right, limit);
  if (!field) return undefined;
  // The field may have been made before `withLeft` learnt of all its subfields.
  addSubfield(field, withLeft, imageOf(withLeft, field) as Element);
  const [alpha, beta] = [left, right].map((part) => embed(fields.generatorOf(part), field));
  addSubfield(field, small, fields.add(alpha, fields.mul(beta, fields.rational(weight))));
  return field;
}

function adjoin(left: NumberField, right: NumberField, limit: FieldLimit): NumberField | undefined {
  const count = left.degree * right.degree;
  if (count > MAX_WORKING_DEGREE) return undefined;
  const known = knownExtensions.get(left) ?? [];
  let extension = known.find((other) => other.right.equals(right));
  if (!extension) {
    if (count > SMALL_DEGREE && count ** 2 * Math.max(rootBits(left), rootBits(right)) > limit.bits) return undefined;
    extension = findGenerator(left, right);
    knownExtensions.set(left, [extension, ...known].slice(0, REMEMBERED_EXTENSIONS));
  }
  if (extension.generator.degree > limit.degree) return undefined;
  extension.field ??= buildField(left, extension);
  return extension.field;
}

/** About the length of the largest conjugate of the generator. */
function rootBits({ modulus, degree }: NumberField): number {
  return Math.max(...modulus.slice(0, -1).map((coefficient, i) => bitLength(coefficient) / (degree - i)));
}

function findGenerator(left: NumberField, right: NumberField): Extension {
  const [alphas, betas] = [left, right].map((field) => powerSums(field.modulus, left.degree * right.degree));
  for (let weight = 1n; ; weight++) {
    const allSums = fromPowerSums(sumsOfPairs(alphas, scaledSums(betas, weight)));
    if (!isProvenSquarefree(allSums, weight)) continue;
    const generator = Root.among(irreducibleFactors(allSums), (bits) =>
      complex.dot([right.generator.enclose(bits)], [complex.integer(weight)], bits, left.generator.enclose(bits)),
    );
    return { right, weight, allSums, generator };
  }
}

/** With h = allSums, the polynomial g = Σ β·h(x)/(x − γ), over all conjugates, has g(γ) = β·h′(γ). */
function buildField(left: NumberField, { right, weight, allSums, generator }: Extension): NumberField {
  const field = new NumberField(generator, { left, right, weight });
  const count = left.degree * right.degree;
  const shiftedBetas = scaledSums(powerSums(right.modulus, count).slice(1), weight);
  const weightedSums = sumsOfPairs(powerSums(left.modulus, count), shiftedBetas);
  const g = dense.multiply(ZZ, allSums, weightedSums.toReversed()).slice(count);
  const beta = fields.mul(fields.element(field, g), fields.inverse(fields.element(field, derivative(allSums))));
  const alpha = fields.add(fields.generatorOf(field), fields.mul(beta, fields.rational(-weight)));
  if (field.degree === left.degree) {
    addSubfield(left, right, inPowersOf(alpha, beta, left));
    return left;
  }
  addSubfield(field, left, alpha);
  addSubfield(field, right, beta);
  return field;
}

/** Writes x as a polynomial in α, which generates the same field and is the generator of `target`. */
function inPowersOf(alpha: Element, x: Element, target: NumberField): Element {
  const powers = [fields.ONE];
  while (powers.length < target.degree) powers.push(fields.mul(powers[powers.length - 1], alpha));
  const basis = transposed(powers.map((power) => fields.coordinates(target, power.numerator)));
  const { numerators, denominator } = matrices(ZZ).solveFractionFree(basis, fields.coordinates(target, x.numerator));
  return fields.element(
    target,
    numerators.map((value, k) => value * powers[k].denominator),
    denominator * x.denominator,
  );
}

const knownConjugates = new WeakMap<NumberField, NumberField>();

/** The field of the complex conjugates, knowing all that this one knows. */
export function conjugateField(field: NumberField): NumberField {
  if (field.generator.isReal) return field;
  const known = knownConjugates.get(field);
  if (known) return known;
  const { parts } = field;
  const mirror = new NumberField(
    field.generator.conjugate(),
    parts && { left: conjugateField(parts.left), right: conjugateField(parts.right), weight: parts.weight },
  );
  knownConjugates.set(field, mirror).set(mirror, field);
  for (const subfield of [...field.subfields]) {
    mirror.subfields.push({ field: conjugateField(subfield.field), image: fields.carriedTo(mirror, subfield.image) });
  }
  return mirror;
}
