import { describe } from "../arguments.ts";
import { BooleanSemiring } from "../booleans/booleans.ts";
import { ExtensionField } from "../finite-fields/extension-field.ts";
import { PrimeField } from "../finite-fields/prime-field.ts";
import { FractionField } from "../polynomials/fractions.ts";
import { MultivariateRing } from "../polynomials/multivariate.ts";
import { isSymbolic } from "../polynomials/symbolic.ts";
import { PolynomialRing } from "../polynomials/univariate.ts";
import { IntegerRing } from "../rings/integers.ts";
import { ModularRing } from "../rings/modular.ts";
import { RationalField } from "../rings/rationals.ts";
import { needsField } from "../rings/requirements.ts";
import type { Domain, Field, Ring } from "../rings/ring.ts";
import { DomainMatrices } from "./domain-matrices.ts";
import { FieldMatrices } from "./field-matrices.ts";
import type { RingMatrices } from "./ring-matrices.ts";
import { BooleanMatrices } from "./special/boolean-matrices.ts";
import { FiniteFieldMatrices, PrimeFieldMatrices } from "./special/finite-field-matrices.ts";
import { FractionMatrices } from "./special/fraction-matrices.ts";
import { type IntegerMatrices, integerMatrices } from "./special/integer-matrices.ts";
import { ModularMatrices } from "./special/modular-matrices.ts";
import { MultivariateMatrices } from "./special/multivariate-matrices.ts";
import { PolynomialMatrices } from "./special/polynomial-matrices.ts";
import { RationalMatrices } from "./special/rational-matrices.ts";
import { type SymbolicOperations, symbolicOperations } from "./special/symbolic-matrices.ts";
import { explainMissing, FIELD_OPERATIONS, RING_OPERATIONS, SYMBOLIC_OPERATIONS } from "./unsupported.ts";

/** A ring that brings its own matrix operations. `matrices(ring)` calls this method once and keeps the result. */
export interface BringsMatrices<M> {
  createMatrices(): M;
}

type AnyRing = BringsMatrices<unknown> | BooleanSemiring | Ring<unknown>;
type WithSymbols<M extends { ring: { zero: unknown } }> = M & SymbolicOperations<M["ring"]["zero"]>;

const known = new WeakMap<object, unknown>();

/**
 * The matrix operations over a ring. They take lists of rows whose entries are whatever `ring.from` takes.
 * The type of the result lacks the operations that the ring cannot support.
 *
 * @example matrices(QQ).det([[1, "1/2"], ["1/2", "1/3"]]) // 1/12
 */
export function matrices<M>(ring: BringsMatrices<M>): M;
export function matrices(ring: IntegerRing): IntegerMatrices;
export function matrices(ring: RationalField): RationalMatrices;
export function matrices(ring: PrimeField): PrimeFieldMatrices;
export function matrices(ring: ModularRing): ModularMatrices;
export function matrices(ring: ExtensionField): FiniteFieldMatrices;
export function matrices(ring: BooleanSemiring): BooleanMatrices;
export function matrices<T>(ring: PolynomialRing<T>): WithSymbols<PolynomialMatrices<T>>;
export function matrices<T>(ring: MultivariateRing<T>): WithSymbols<MultivariateMatrices<T>>;
export function matrices<T>(ring: FractionField<T>): WithSymbols<FractionMatrices<T>>;
export function matrices<T>(ring: Field<T>): FieldMatrices<T>;
export function matrices<T>(ring: Domain<T>): DomainMatrices<T>;
export function matrices<T>(ring: Ring<T>): RingMatrices<T>;
export function matrices(ring: AnyRing): unknown {
  if (typeof ring !== "object" || ring === null || !("createMatrices" in ring || "from" in ring)) {
    throw new TypeError(`matrices needs a ring, such as QQ or Zmod(7), not ${describe(ring)}`);
  }
  if (!known.has(ring)) known.set(ring, create(ring));
  return known.get(ring);
}

function create(ring: AnyRing): unknown {
  if ("createMatrices" in ring) return ring.createMatrices();
  if (ring instanceof BooleanSemiring) {
    const operations = new BooleanMatrices(ring);
    explainMissing(
      operations,
      [...RING_OPERATIONS, ...FIELD_OPERATIONS],
      "needs subtraction, which Booleans lack; try GF(2)",
    );
    return operations;
  }
  const operations = Object.assign(createForRing(ring), isSymbolic(ring) ? symbolicOperations(ring) : {});
  explainMissing(operations, FIELD_OPERATIONS, needsField(ring));
  explainMissing(operations, SYMBOLIC_OPERATIONS, `needs a ring of polynomials, and ${ring.name} is not one`);
  return operations;
}

function createForRing(ring: Ring<unknown>): object {
  if (ring instanceof IntegerRing) return integerMatrices;
  if (ring instanceof RationalField) return new RationalMatrices();
  if (ring instanceof PrimeField) return new PrimeFieldMatrices(ring);
  if (ring instanceof ModularRing) return new ModularMatrices(ring);
  if (ring instanceof ExtensionField) return new FiniteFieldMatrices(ring);
  if (ring instanceof PolynomialRing) return new PolynomialMatrices(ring, matrices(ring.base));
  if (ring instanceof MultivariateRing) return new MultivariateMatrices(ring);
  if (ring instanceof FractionField)
    return new FractionMatrices(ring, matrices(ring.base as Ring<unknown> as Domain<unknown>));
  return ring.isField ? new FieldMatrices(ring) : new DomainMatrices(ring);
}
