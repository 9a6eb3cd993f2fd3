import { needsDomain, needsEigenvalues, needsField } from "../../rings/requirements.ts";
import type { Ring, Scalar } from "../../rings/ring.ts";
import { isSymbolic } from "../../rings/symbolic.ts";
import { algorithmsOf } from "../algorithms/defaults.ts";
import { requireInverse } from "../algorithms/solve.ts";
import type { Algorithms } from "../algorithms/table.ts";
import type { Matrix } from "../shape.ts";
import { assemble, type BringsOperations, classMethodNames, refusals } from "./assemble.ts";
import { type ArithmeticMatrices, arithmeticGroups } from "./common.ts";
import { DomainOperations } from "./domain.ts";
import { FieldOperations } from "./field.ts";
import { JordanOperations } from "./jordan.ts";
import { NullSpaceOperations } from "./null-space.ts";
import { ProjectionOperations } from "./projections.ts";
import { RandomOperations } from "./random.ts";
import { ReciprocalOperations } from "./reciprocals.ts";
import { RingOperations } from "./ring.ts";
import { CholeskyOperations, NormOperations, RootOperations } from "./roots.ts";
import { EigenOperations, HermitianOperations } from "./spectral.ts";
import { SymbolicOperations } from "./symbolic.ts";

/** Matrices over any exact commutative ring. Results stay in the ring. */
export interface RingMatrices<T> extends ArithmeticMatrices<T>, RandomOperations<T>, RingOperations<T> {
  /** The ring of the entries. */
  readonly ring: Ring<T>;
  /** The greatest order that `permanent` takes. */
  readonly permanentLimit: number;
}

/** Matrices over a ring without zero divisors, where rank has a meaning. */
export interface DomainMatrices<T> extends RingMatrices<T>, DomainOperations<T>, NullSpaceOperations<T> {}

/** Matrices over a field. */
export interface FieldMatrices<T>
  extends DomainMatrices<T>,
    FieldOperations<T>,
    ReciprocalOperations<T>,
    ProjectionOperations<T> {
  /** The ring of the entries. */
  readonly ring: Ring<T>;
}

/** Matrices over a field of characteristic 0 that has `sqrt`. */
export interface MatricesWithRoots<T>
  extends FieldMatrices<T>,
    NormOperations<T>,
    RootOperations<T>,
    CholeskyOperations<T> {
  /** The ring of the entries. */
  readonly ring: Ring<T>;
}

/** Matrices over a field that has `sqrt`, and brings `eigenvalues` among its algorithms. */
export interface MatricesWithEigenvalues<T>
  extends MatricesWithRoots<T>,
    EigenOperations<T>,
    HermitianOperations<T>,
    JordanOperations<T> {
  /** The ring of the entries. */
  readonly ring: Ring<T>;
}

type Group = new (ring: never, table: never) => object;

/** The groups of operations that need some structure: whether the ring has it, and what to say if not. */
function structuredGroups<T>(table: Algorithms<T>): [Group, isSupported: boolean, reason: string][] {
  const { ring } = table;
  const hasRoots = ring.isField && "sqrt" in ring;
  const hasLengths = hasRoots && ring.characteristic === 0n;
  const needsRoots = `needs square roots of lengths, which ${ring.name} lacks; matrices(QQbar) from tcllib-ts/math-ball has them`;
  return [
    [DomainOperations, ring.isDomain, needsDomain(ring)],
    [NullSpaceOperations, "nullVectors" in table, needsDomain(ring)],
    [FieldOperations, ring.isField, needsField(ring)],
    [ReciprocalOperations, ring.isField || !ring.isDomain, needsField(ring)],
    [ProjectionOperations, ring.isField, needsField(ring)],
    [NormOperations, hasLengths || "abs" in ring, `needs absolute values, which ${ring.name} lacks`],
    [CholeskyOperations, hasRoots, needsRoots],
    [RootOperations, hasLengths, needsRoots],
    [EigenOperations, "eigenvalues" in table, needsEigenvalues(ring)],
    [HermitianOperations, "eigenvalues" in table, needsEigenvalues(ring)],
    [JordanOperations, "eigenvalues" in table, needsEigenvalues(ring)],
    [SymbolicOperations, isSymbolic(ring), `needs a ring of polynomials, and ${ring.name} is not one`],
  ];
}

/** The operations that the structure of an exact ring gives it, and then those that it brings. */
export function exactMatrices<Facade = unknown, T = unknown>(
  ring: Ring<T> & Partial<BringsOperations<never, readonly object[]>>,
): Facade {
  const table = algorithmsOf(ring);
  const properties = { ring, permanentLimit: table.permanentLimit };
  const power = (A: Matrix<T>, exponent: bigint) =>
    exponent < 0n ? table.power(requireInverse(table, A), -exponent) : table.power(A, exponent);
  const standard = assemble<object>(properties, [
    ...arithmeticGroups<T, Scalar>(ring, { product: table.product, power }),
    new RandomOperations<T>(ring),
    new RingOperations<T>(ring),
    ...structuredGroups(table).map(([Group, isSupported, reason]) =>
      isSupported ? new Group(ring as never, table as never) : refusals(classMethodNames(Group.prototype), reason),
    ),
  ]);
  return assemble(standard, ring.matrixOperations?.(standard as never) ?? []);
}
