import { describe } from "../arguments.ts";
import type { Ring, Scalar } from "../rings/ring.ts";

/** Values for variables, by name. */
export type Assignment<T> = Readonly<Record<string, T | Scalar>>;

/** A ring of polynomials, or of their fractions. */
export interface SymbolicRing<T> extends Ring<T> {
  /** The variables that can be given a value. The generator of a finite field is none. */
  readonly indeterminates: readonly string[];
  /**
   * The partial derivative.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ, ["x", "y"]).derivative("x^2*y", "x")); // => 2*x*y
   */
  derivative(a: NoInfer<T> | Scalar, variable: string): T;
  /**
   * Puts elements of this ring in for some of the variables, all at once.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ, ["x", "y"]).substitute("x^2*y", { x: "y + 1" })); // => y^3 + 2*y^2 + y
   */
  substitute(a: NoInfer<T> | Scalar, values: Assignment<NoInfer<T>>): T;
}

export function isSymbolic<T>(ring: Ring<T>): ring is SymbolicRing<T> {
  return "indeterminates" in ring;
}

export function requireIndeterminate<T>(ring: SymbolicRing<T>, name: string): string {
  if (ring.indeterminates.includes(name)) return name;
  throw new RangeError(
    `${describe(name)} is not a variable of ${ring.name}, which has ${ring.indeterminates.join(", ")}`,
  );
}

/** Checks the names and converts the values. */
export function readAssignment<T>(ring: SymbolicRing<T>, values: Assignment<T>): Map<string, T> {
  if (typeof values !== "object" || values === null || Array.isArray(values)) {
    throw new TypeError(
      `the values must be an object such as { ${ring.indeterminates[0]}: 1 }, not ${describe(values)}`,
    );
  }
  return new Map(Object.entries(values).map(([name, value]) => [requireIndeterminate(ring, name), ring.from(value)]));
}

/** An element that can be rebuilt in another ring, from the images of its variables and of its constants. */
export interface Expandable {
  expandIn<U>(target: Ring<U>, imageOf: (variable: string) => U): U;
}

/** The image of any coefficient or polynomial. */
export function expandIn<U>(value: unknown, target: Ring<U>, imageOf: (variable: string) => U): U {
  const isExpandable = typeof value === "object" && value !== null && "expandIn" in value;
  return isExpandable ? (value as Expandable).expandIn(target, imageOf) : target.from(value as Scalar);
}

/** `substitute` for any symbolic ring. */
export function substitute<T>(ring: SymbolicRing<T>, a: T, values: Assignment<T>): T {
  const images = readAssignment(ring, values);
  return expandIn(a, ring, (name) => images.get(name) ?? ring.from(name));
}
