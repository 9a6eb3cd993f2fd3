// What a sibling package builds its own rings and matrices on. This entry point is not published.
export { abbreviate, countArgument, describe, integerArgument } from "../arguments.ts";
export { bindMethods } from "../bind-methods.ts";
export { abs, bitLength, isqrt, mod, powerBySquaring, symmetricMod } from "../integers/arithmetic.ts";
export { gcd, lcm } from "../integers/gcd.ts";
export { integerPower } from "../integers/power.ts";
export { isPrime } from "../integers/primes.ts";
export { berkowitz } from "../matrices/algorithms/berkowitz.ts";
export { type Elimination, isOddPermutation, type Reduction } from "../matrices/algorithms/elimination.ts";
export { applyPolynomial } from "../matrices/algorithms/horner.ts";
export { solveTriangular } from "../matrices/algorithms/triangular.ts";
export { FieldMatrices } from "../matrices/field-matrices.ts";
export { NamedMatrices } from "../matrices/named-matrices.ts";
export * from "../matrices/shape.ts";
export * as dense from "../polynomials/dense.ts";
export { denseGcd, inverseModulo, primitivePart } from "../polynomials/dense-gcd.ts";
export { Polynomial } from "../polynomials/univariate.ts";
export { randomBelow, randomSettings, seededSource } from "../random.ts";
export { AbstractField } from "../rings/abstract-ring.ts";
export { RingElement } from "../rings/element.ts";
export { lowestTerms, Rational } from "../rings/rationals.ts";
export { dot } from "../rings/vectors.ts";
export { type Formula, isName, namesIn, readFormula } from "../syntax/formula.ts";
export {
  evaluateFormula,
  exactDecimal,
  integerExponent,
  knownConstants,
  knownFunctions,
  type Meaning,
} from "../syntax/meaning.ts";
export { printQuotient, printSum, printTerm } from "../syntax/print.ts";
