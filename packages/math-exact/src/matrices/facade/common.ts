import type { Arithmetic, Scalar } from "../../rings/ring.ts";
import { ArithmeticOperations, type Products } from "./arithmetic.ts";
import { type LayoutMatrices, layoutGroups } from "./layout.ts";
import { NamedOperations } from "./named.ts";
import { VectorOperations } from "./vectors.ts";

/** The groups that all arithmetic has, exact or not. */
export function arithmeticGroups<T, In>(ring: Arithmetic<T, In>, products: Products<T>): object[] {
  return [
    ...layoutGroups<T, In>(ring),
    new ArithmeticOperations(ring, products),
    new VectorOperations<T, In>(ring),
    new NamedOperations<T, In>(ring),
  ];
}

/** Making, cutting, adding and multiplying matrices: all that exact and inexact numbers share. */
export interface ArithmeticMatrices<T, In = Scalar>
  extends LayoutMatrices<T, In>,
    ArithmeticOperations<T, In>,
    VectorOperations<T, In>,
    NamedOperations<T, In> {
  /** The ring of the entries. */
  readonly ring: Arithmetic<T, In>;
}
