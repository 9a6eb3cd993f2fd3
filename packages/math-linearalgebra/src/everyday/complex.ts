import { checkArity } from "../arity.ts";
import { scanOperand } from "../check.ts";
import { mapEntries } from "../entries.ts";
import { conjugated, imaginaryOf, realOf, toComplex } from "../scalars.ts";
import { transposeLists } from "../tcllib/products.ts";
import type { AnyMatrix, AnyVector, Entry, Like, Operand, Shaped } from "../types.ts";

function conjugateOf(caller: string, value: Operand): unknown {
  return scanOperand(caller, value) ? mapEntries(value, (z) => conjugated(toComplex(z))) : mapEntries(value, realOf);
}

/**
 * The complex conjugate of a number, or of each entry of a vector or matrix.
 * @example
 * import { conjugate } from "tcllib-ts/math-linearalgebra";
 * console.log(conjugate([{ re: 1, im: 2 }])); // => [ { re: 1, im: -2 } ]
 */
export function conjugate<T extends Operand>(value: T): Like<T> {
  checkArity("conjugate", arguments, 1);
  return conjugateOf("conjugate", value) as Like<T>;
}

/**
 * The conjugate transpose Aᴴ (the adjoint). For a real matrix it is the transpose. A vector counts as a column.
 * @example
 * import { conjugateTranspose } from "tcllib-ts/math-linearalgebra";
 * console.log(conjugateTranspose([[{ re: 1, im: 2 }], [3]])); // => [ [ { re: 1, im: -2 }, { re: 3, im: 0 } ] ]
 */
export function conjugateTranspose<M extends AnyMatrix | AnyVector>(matrix: M): Entry<M>[][] {
  checkArity("conjugateTranspose", arguments, 1);
  return conjugateOf("conjugateTranspose", transposeLists("conjugateTranspose", matrix)) as Entry<M>[][];
}

/**
 * The real part of a number, or of each entry of a vector or matrix, as plain numbers.
 * @example
 * import { eig, realPart } from "tcllib-ts/math-linearalgebra";
 * console.log(realPart(eig([[2, 1], [0, 3]]).values)); // => [ 3, 2 ]
 */
export function realPart<T extends Operand>(value: T): Shaped<T, number> {
  checkArity("realPart", arguments, 1);
  scanOperand("realPart", value);
  return mapEntries(value, realOf);
}

/**
 * The imaginary part of a number, or of each entry of a vector or matrix, as plain numbers.
 * @example
 * import { imaginaryPart } from "tcllib-ts/math-linearalgebra";
 * console.log(imaginaryPart([{ re: 1, im: 2 }, 3])); // => [ 2, 0 ]
 */
export function imaginaryPart<T extends Operand>(value: T): Shaped<T, number> {
  checkArity("imaginaryPart", arguments, 1);
  scanOperand("imaginaryPart", value);
  return mapEntries(value, imaginaryOf);
}
