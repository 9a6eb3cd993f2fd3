// What a sibling package builds its own rings and matrices on. This entry point is not published.
export { abbreviate, countArgument, describe, integerArgument, readOptions } from "../arguments.ts";
export { bindMethods } from "../bind-methods.ts";
export {
  clearedDenominators,
  degree,
  derivative,
  isSamePolynomial,
  leading,
  type Poly,
  withRootsDivided,
} from "../factoring/integer-polynomial.ts";
export { shortSublattice } from "../factoring/lattice.ts";
export { irreducibleFactors, multiplicityOf } from "../factoring/one-variable.ts";
export { isProvenSquarefree, squarefreePart } from "../factoring/squarefree.ts";
export { abs, bitLength, isqrt, mod, powerBySquaring, powMod } from "../integers/arithmetic.ts";
export { gcd, lcm } from "../integers/gcd.ts";
export { integerPower } from "../integers/power.ts";
export { isPrime } from "../integers/primes.ts";
export { flatten } from "../lists.ts";
export { berkowitz } from "../matrices/algorithms/berkowitz.ts";
export { hessian, jacobian, linearCoefficients } from "../matrices/algorithms/calculus.ts";
export { algorithmsOf } from "../matrices/algorithms/defaults.ts";
export { type Elimination, isOddPermutation, type Reduction } from "../matrices/algorithms/elimination.ts";
export { expandByMinors } from "../matrices/algorithms/expansion.ts";
export { applyPolynomial } from "../matrices/algorithms/horner.ts";
export { jordanChains } from "../matrices/algorithms/jordan-chains.ts";
export { rankByPivots } from "../matrices/algorithms/least-squares.ts";
export { adjoint, multiply } from "../matrices/algorithms/multiply.ts";
export { absoluteSum } from "../matrices/algorithms/norms.ts";
export type { Eigenspace, Structure } from "../matrices/algorithms/structure.ts";
export { solveTriangular } from "../matrices/algorithms/triangular.ts";
export { assemble, classMethodNames, methodNames } from "../matrices/facade/assemble.ts";
export { type ArithmeticMatrices, arithmeticGroups } from "../matrices/facade/common.ts";
export { DecomposingOperations, withVerbs } from "../matrices/facade/decomposing.ts";
export { exactMatrices } from "../matrices/facade/exact.ts";
export {
  type JordanBlockOf,
  type JordanFormOf,
  JordanOperations,
  type TransformationOf,
} from "../matrices/facade/jordan.ts";
export { ExactOperations, Operations } from "../matrices/facade/operations.ts";
export { ProjectionOperations } from "../matrices/facade/projections.ts";
export { NormOperations, RootOperations } from "../matrices/facade/roots.ts";
export { EigenOperations, HermitianOperations } from "../matrices/facade/spectral.ts";
export * from "../matrices/shape.ts";
export * as dense from "../polynomials/dense.ts";
export { Polynomial } from "../polynomials/univariate.ts";
export { randomInteger, randomSettings, seededSource } from "../random.ts";
export { lowestTerms, Rational } from "../rationals/rational.ts";
export { AbstractField } from "../rings/abstract-ring.ts";
export { RingElement } from "../rings/element.ts";
export { limitedPower, storedBits } from "../rings/growth.ts";
export { conjugated, dot, innerProduct } from "../rings/vectors.ts";
export { type Formula, isName, readFormula } from "../syntax/formula.ts";
export {
  evaluateFormula,
  exactDecimal,
  integerExponent,
  knownConstants,
  knownFunctions,
  type Meaning,
} from "../syntax/meaning.ts";
export { printDecimal, printQuotient, printSum, printTerm } from "../syntax/print.ts";
