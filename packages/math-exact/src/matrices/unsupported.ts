// The types leave out what a ring cannot support. Callers without types get a reason, rather than "not a function".
import { UnsupportedOperationError } from "@tcllib-ts/math-core";

export const RING_OPERATIONS = [
  "sub",
  "neg",
  "det",
  "adjugate",
  "inverse",
  "solve",
  "charpoly",
  "minpoly",
  "permanent",
  "rank",
  "nullSpace",
  "columnSpace",
];
export const FIELD_OPERATIONS = ["rref", "echelon", "lu", "ldl", "gramSchmidt", "hilbert", "cauchy"];
export const SYMBOLIC_OPERATIONS = [
  "substitute",
  "derivative",
  "jacobian",
  "hessian",
  "coefficientMatrix",
  "augmentedCoefficientMatrix",
  "linearSystem",
];

/** Has each of the named operations that is missing throw, with its name and then the reason. */
export function explainMissing(operations: object, names: readonly string[], reason: string): void {
  for (const name of names.filter((candidate) => !(candidate in operations))) {
    const refuse = () => {
      throw new UnsupportedOperationError(`${name} ${reason}`);
    };
    Object.defineProperty(operations, name, { value: refuse });
  }
}
