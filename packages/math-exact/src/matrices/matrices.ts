import { describe } from "../arguments.ts";
import { ModularRing } from "../rings/modular.ts";
import type { Domain, Field, Ring } from "../rings/ring.ts";
import { DomainMatrices } from "./domain-matrices.ts";
import { FieldMatrices } from "./field-matrices.ts";
import type { RingMatrices } from "./ring-matrices.ts";

/** A ring that brings its own matrix operations. `matrices(ring)` calls this method once and keeps the result. */
export interface BringsMatrices<M> {
  createMatrices(): M;
}

const known = new WeakMap<object, unknown>();

/**
 * The matrix operations over a ring. They take lists of rows whose entries are whatever `ring.from` takes.
 * The type of the result lacks the operations that the ring cannot support.
 *
 * @example matrices(QQ).det([[1, "1/2"], ["1/2", "1/3"]]) // 1/12
 */
export function matrices<M>(ring: BringsMatrices<M>): M;
export function matrices(ring: ModularRing): FieldMatrices<bigint>;
export function matrices<T>(ring: Field<T>): FieldMatrices<T>;
export function matrices<T>(ring: Domain<T>): DomainMatrices<T>;
export function matrices<T>(ring: Ring<T>): RingMatrices<T>;
export function matrices(ring: BringsMatrices<unknown> | Ring<unknown>): unknown {
  if (typeof ring !== "object" || ring === null || !("createMatrices" in ring || "from" in ring)) {
    throw new TypeError(`matrices needs a ring, such as QQ or Zmod(7), not ${describe(ring)}`);
  }
  if (!known.has(ring)) known.set(ring, create(ring));
  return known.get(ring);
}

function create(ring: BringsMatrices<unknown> | Ring<unknown>): unknown {
  if ("createMatrices" in ring) return ring.createMatrices();
  return ring.isField || ring instanceof ModularRing ? new FieldMatrices(ring) : new DomainMatrices(ring);
}
