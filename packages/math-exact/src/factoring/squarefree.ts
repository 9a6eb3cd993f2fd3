import { bitLength, symmetricMod } from "../integers/arithmetic.ts";
import { ZZ } from "../integers/integers.ts";
import { denseGcd, primitivePart } from "../polynomials/dense-gcd.ts";
import { derivative, exactQuotient, type Poly, primitive } from "./integer-polynomial.ts";
import { divide, reduce, reductions } from "./modular.ts";

/** Up to a polynomial of this many bits, a gcd over the integers is quick. Far above, it takes minutes. */
const MOST_DIRECT_BITS = 1 << 17;

/** True proves that f has no repeated root. False makes one very likely; each attempt asks another prime. */
export function isProvenSquarefree(f: Poly, attempt = 0n): boolean {
  const [{ repeated }] = reductions(f, 67108859n + 100n * attempt);
  return repeated.length === 1;
}

/** The primitive polynomial with the roots of f, each once. */
export function squarefreePart(f: Poly): Poly {
  const g = primitive(f);
  if (isProvenSquarefree(g)) return g;
  if (g.length * Math.max(...g.map(bitLength)) > MOST_DIRECT_BITS) return byChineseRemainders(g);
  return exactQuotient(g, primitive(denseGcd(ZZ, g, derivative(g)))) as Poly;
}

/** Modulo a prime, roots can only merge. So the longest images are right, and a division proves the result. */
function byChineseRemainders(f: Poly): Poly {
  let known: Poly = [];
  let modulus = 1n;
  const primes = reductions(f, 2n ** 80n + 1n);
  for (;;) {
    const { field, repeated } = primes.next().value;
    const [image] = divide(field, reduce(field, f), primitivePart(field, repeated));
    if (image.length < known.length) continue;
    if (image.length > known.length) [known, modulus] = [image.map(() => 0n), 1n];
    const inverse = field.inv(modulus);
    const steps = image.map((residue, i) => field.mul(field.sub(residue, known[i]), inverse));
    known = known.map((value, i) => symmetricMod(value + modulus * steps[i], modulus * field.characteristic));
    modulus *= field.characteristic;
    if (steps.some((step) => step !== 0n)) continue;
    const cofactor = exactQuotient(f, primitive(known));
    if (cofactor && exactQuotient(derivative(f), cofactor)) return primitive(known);
  }
}
