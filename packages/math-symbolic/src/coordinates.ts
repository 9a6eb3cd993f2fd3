import { ShapeError } from "@tcllib-ts/math-core";
import type { Scalar } from "@tcllib-ts/math-exact";
import { bindMethods, isList, readVector } from "@tcllib-ts/math-exact/generic";
import * as operators from "./calculus/operators.ts";
import type { Declarations } from "./expressions/declarations.ts";
import type { Expression } from "./expressions/expression.ts";
import { symbolNames } from "./expressions/reader.ts";
import { type ExpressionField, Expressions } from "./field.ts";
import type { Fraction } from "./normal-form/atoms.ts";
import { onBudget } from "./normal-form/budget.ts";

/** Vector calculus in orthogonal coordinates. A vector lists its components along their unit vectors. */
export class CoordinateSystem {
  /** The names of the coordinates. */
  readonly variables: readonly string[];
  /** The Cartesian coordinates in terms of these. */
  readonly transformation: readonly Expression[];
  /** The length of a unit step in each coordinate, with the sign that it has where the symbols are small and positive. */
  readonly scaleFactors: readonly Expression[];
  readonly #field: ExpressionField;
  readonly #frame: operators.Frame;

  /** @internal */
  constructor(field: ExpressionField, variables: readonly string[], transformation: readonly Scalar[] = variables) {
    this.#field = field;
    this.variables = Object.freeze(symbolNames(variables, "coordinates"));
    if (variables.length === 0) throw new ShapeError("coordinates needs at least one name");
    this.transformation = Object.freeze(readVector(transformation, field.from, "transformation"));
    if (transformation.length < variables.length) {
      throw new ShapeError(
        `${variables.length} coordinates need as many Cartesian components, not ${transformation.length}`,
      );
    }
    this.#frame = onBudget(() => operators.frameOf(variables.map(field.symbol), this.transformation));
    this.scaleFactors = Object.freeze(this.#frame.scaleFactors.map(field.wrap));
    bindMethods(this);
  }

  /** The same coordinates, with some symbols declared positive or complex. */
  declare(declarations: Declarations): CoordinateSystem {
    return new CoordinateSystem(this.#field.declare(declarations), this.variables, this.transformation);
  }

  /**
   * The gradient of a function.
   *
   * @example
   * import { coordinates } from "tcllib-ts/math-symbolic";
   * console.log(coordinates.polar.grad("r*sin(theta)")); // => [ sin(theta), cos(theta) ]
   */
  grad(f: Scalar): Expression[] {
    return this.#vector(() => operators.grad(this.#frame, this.#field.from(f)));
  }

  /**
   * The divergence of a vector field.
   *
   * @example
   * import { coordinates } from "tcllib-ts/math-symbolic";
   * console.log(coordinates.spherical.div(["r", 0, 0])); // => 3
   */
  div(F: readonly Scalar[]): Expression {
    return this.#scalar(() => operators.div(this.#frame, this.#read(F)));
  }

  /**
   * The curl of a vector field. In two dimensions it has one component, the one out of the plane.
   *
   * @example
   * import { coordinates } from "tcllib-ts/math-symbolic";
   * console.log(coordinates(["x", "y", "z"]).curl(["y", "-x", 0])); // => [ 0, 0, -2 ]
   */
  curl(F: readonly Scalar[]): Expression[] {
    this.#requireDimension("curl", [2, 3]);
    return this.#vector(() => operators.curl(this.#frame, this.#read(F)));
  }

  /**
   * The Laplacian of a function, or of a vector field.
   *
   * @example
   * import { coordinates } from "tcllib-ts/math-symbolic";
   * console.log(coordinates.spherical.laplacian("1/r")); // => 0
   */
  laplacian(f: Scalar): Expression;
  laplacian(F: readonly Scalar[]): Expression[];
  laplacian(f: Scalar | readonly Scalar[]): Expression | Expression[] {
    const frame = this.#frame;
    if (isList(f)) return this.#vector(() => operators.vectorLaplacian(frame, this.#read(f as Scalar[])));
    return this.#scalar(() => operators.div(frame, operators.grad(frame, this.#field.from(f as Scalar))));
  }

  /**
   * A function whose gradient is F, checked by differentiating. Throws a `NoSolutionError` if there is none, and an
   * `UndecidedError` if there is one but its integrals cannot be found.
   *
   * @example
   * import { coordinates } from "tcllib-ts/math-symbolic";
   * console.log(coordinates(["x", "y"]).potential(["exp(x)*sin(y)", "exp(x)*cos(y)"])); // => exp(x)*sin(y)
   */
  potential(F: readonly Scalar[]): Expression {
    return this.#scalar(() => operators.potential(this.#frame, this.#read(F)));
  }

  /**
   * A vector field whose curl is F, checked by differentiating. It fails in the two ways that `potential` does.
   *
   * @example
   * import { coordinates } from "tcllib-ts/math-symbolic";
   * console.log(coordinates.cylindrical.vectorPotential([0, 0, "B"])); // => [ 0, B*r/2, 0 ]
   */
  vectorPotential(F: readonly Scalar[]): Expression[] {
    this.#requireDimension("vectorPotential", [3]);
    return this.#vector(() => operators.vectorPotential(this.#frame, this.#read(F)));
  }

  #read(F: readonly Scalar[]): Expression[] {
    const components = readVector(F, this.#field.from, "F");
    if (components.length === this.variables.length) return components;
    throw new ShapeError(`F needs a component for each of ${this.variables.join(", ")}, but has ${components.length}`);
  }

  #requireDimension(operation: string, allowed: readonly number[]): void {
    const count = this.variables.length;
    if (!allowed.includes(count))
      throw new ShapeError(`${operation} needs ${allowed.join(" or ")} coordinates, not ${count}`);
  }

  #scalar(compute: () => Fraction): Expression {
    return this.#field.wrap(onBudget(compute));
  }

  #vector(compute: () => Fraction[]): Expression[] {
    return onBudget(compute).map(this.#field.wrap);
  }
}

/** The type of `coordinates`: a function that makes a system of coordinates, and the usual ones by name. */
export interface Coordinates {
  /** Cartesian coordinates with these names, or those in which the Cartesian ones are `transformation`. */
  (variables: readonly string[], transformation?: readonly Scalar[]): CoordinateSystem;
  /** x, y and z. */
  readonly cartesian: CoordinateSystem;
  /** r, which is positive, and theta. */
  readonly polar: CoordinateSystem;
  /** r, which is positive, theta and z. */
  readonly cylindrical: CoordinateSystem;
  /** r, which is positive, theta from the pole, and phi around it. */
  readonly spherical: CoordinateSystem;
}

const NAMED: Record<keyof Coordinates, [variables: string[], transformation?: string[]]> = {
  cartesian: [["x", "y", "z"]],
  polar: [
    ["r", "theta"],
    ["r*cos(theta)", "r*sin(theta)"],
  ],
  cylindrical: [
    ["r", "theta", "z"],
    ["r*cos(theta)", "r*sin(theta)", "z"],
  ],
  spherical: [
    ["r", "theta", "phi"],
    ["r*sin(theta)*cos(phi)", "r*sin(theta)*sin(phi)", "r*cos(theta)"],
  ],
};

function createCoordinates(): Coordinates {
  const create = (variables: readonly string[], transformation?: readonly Scalar[]) =>
    new CoordinateSystem(Expressions, variables, transformation);
  for (const [name, [variables, transformation]] of Object.entries(NAMED)) {
    let system: CoordinateSystem | undefined;
    const get = () => {
      system ??= new CoordinateSystem(
        transformation ? Expressions.declare({ positive: ["r"] }) : Expressions,
        variables,
        transformation,
      );
      return system;
    };
    Object.defineProperty(create, name, { get, enumerable: true });
  }
  return create as Coordinates;
}

/**
 * Systems of orthogonal coordinates, with their gradient, divergence, curl, Laplacian and potentials. Call it with the
 * names of the coordinates and, unless they are Cartesian, the Cartesian ones in terms of them. `coordinates.cartesian`,
 * `.polar`, `.cylindrical` and `.spherical` are ready.
 *
 * @example
 * import { coordinates } from "tcllib-ts/math-symbolic";
 * console.log(coordinates(["u", "v"], ["(u^2 - v^2)/2", "u*v"]).scaleFactors); // => [ sqrt(u^2 + v^2), sqrt(u^2 + v^2) ]
 * console.log(coordinates.spherical.laplacian("r^2")); // => 6
 */
export const coordinates: Coordinates = /* @__PURE__ */ createCoordinates();
