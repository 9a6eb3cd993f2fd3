import { describe } from "./arguments.ts";
import type { ExtensionField } from "./finite-fields/extension-field.ts";
import type { PrimeField } from "./finite-fields/prime-field.ts";
import type { IntegerRing } from "./integers/integers.ts";
import type { BringsOperations, Joined } from "./matrices/facade/assemble.ts";
import { type DomainMatrices, exactMatrices, type FieldMatrices, type RingMatrices } from "./matrices/facade/exact.ts";
import type { SymbolicOperations } from "./matrices/facade/symbolic.ts";
import type {
  FiniteFieldMatrices,
  FractionMatrices,
  IntegerMatrices,
  ModularMatrices,
  MultivariateMatrices,
  PolynomialMatrices,
  PrimeFieldMatrices,
  QuotientMatrices,
  RationalMatrices,
} from "./matrix-types.ts";
import type { ModularRing } from "./modular/modular.ts";
import type { FractionField } from "./polynomials/fractions.ts";
import type { MultivariateRing } from "./polynomials/multivariate.ts";
import type { PolynomialRing } from "./polynomials/univariate.ts";
import type { QuotientRing } from "./quotients/quotient-ring.ts";
import type { RationalField } from "./rationals/rationals.ts";
import type { Domain, Field, Ring } from "./rings/ring.ts";

/** A ring that brings its own matrix operations. `matrices(ring)` calls this method once and keeps the result. */
export interface BringsMatrices<M> {
  /** Makes what `matrices(ring)` returns. */
  createMatrices(): M;
}

type AnyRing = BringsMatrices<unknown> | Ring<unknown>;
type WithSymbols<M extends { ring: { zero: unknown } }> = M & SymbolicOperations<M["ring"]["zero"]>;

const known = new WeakMap<object, unknown>();

/**
 * The matrix operations over a ring. They take lists of rows whose entries are whatever `ring.from` takes.
 * The type of the result lacks the operations that the ring cannot support.
 * @example
 * import { matrices, QQ } from "tcllib-ts/math-exact";
 * const M = matrices(QQ);
 * console.log(M.det([[1, "1/2"], ["1/2", "1/3"]])); // => 1/12
 */
export function matrices<M>(ring: BringsMatrices<M>): M;
export function matrices(ring: IntegerRing): IntegerMatrices;
export function matrices(ring: RationalField): RationalMatrices;
export function matrices(ring: PrimeField): PrimeFieldMatrices;
export function matrices(ring: ModularRing): ModularMatrices;
export function matrices(ring: ExtensionField): FiniteFieldMatrices;
export function matrices<T>(ring: QuotientRing<T>): QuotientMatrices<T>;
export function matrices<T>(ring: PolynomialRing<T>): WithSymbols<PolynomialMatrices<T>>;
export function matrices<T>(ring: MultivariateRing<T>): WithSymbols<MultivariateMatrices<T>>;
export function matrices<T>(ring: FractionField<T>): WithSymbols<FractionMatrices<T>>;
export function matrices<T, Groups extends readonly object[]>(
  ring: Field<T> & BringsOperations<never, Groups>,
): FieldMatrices<T> & Joined<Groups>;
export function matrices<T, Groups extends readonly object[]>(
  ring: Domain<T> & BringsOperations<never, Groups>,
): DomainMatrices<T> & Joined<Groups>;
export function matrices<T, Groups extends readonly object[]>(
  ring: Ring<T> & BringsOperations<never, Groups>,
): RingMatrices<T> & Joined<Groups>;
export function matrices<T>(ring: Field<T>): FieldMatrices<T>;
export function matrices<T>(ring: Domain<T>): DomainMatrices<T>;
export function matrices<T>(ring: Ring<T>): RingMatrices<T>;
export function matrices(ring: AnyRing): unknown {
  if (typeof ring !== "object" || ring === null || !("createMatrices" in ring || "from" in ring)) {
    throw new TypeError(`matrices needs a ring, such as QQ or Zmod(7), not ${describe(ring)}`);
  }
  if (!known.has(ring)) known.set(ring, "createMatrices" in ring ? ring.createMatrices() : exactMatrices(ring));
  return known.get(ring);
}
