import { ConversionError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { bindMethods } from "../bind-methods.ts";
import { ArithmeticOperations } from "../matrices/facade/arithmetic.ts";
import { assemble, classMethodNames, refusals } from "../matrices/facade/assemble.ts";
import { DomainOperations } from "../matrices/facade/domain.ts";
import { FieldOperations } from "../matrices/facade/field.ts";
import { type LayoutMatrices, layoutGroups } from "../matrices/facade/layout.ts";
import { NullSpaceOperations } from "../matrices/facade/null-space.ts";
import { ProjectionOperations } from "../matrices/facade/projections.ts";
import { ReciprocalOperations } from "../matrices/facade/reciprocals.ts";
import { RingOperations } from "../matrices/facade/ring.ts";
import { type BooleanInput, BooleanOperations } from "./matrices.ts";

const TRUE_FORMS: readonly unknown[] = [1, 1n, "1", "true"];
const FALSE_FORMS: readonly unknown[] = [0, 0n, "0", "false"];

/** The type of `matrices(Booleans)`. */
export interface BooleanMatrices extends LayoutMatrices<boolean, BooleanInput>, BooleanOperations {
  /** The semiring of the entries. */
  readonly ring: BooleanSemiring;
}

/** The type of `Booleans`. */
export class BooleanSemiring {
  readonly name = "Booleans";
  readonly zero: boolean = false;
  readonly one: boolean = true;

  /** @internal */
  constructor() {
    bindMethods(this);
  }

  /**
   * Converts a value, or throws a `ConversionError`.
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.from("1")); // => true
   */
  from(value: BooleanInput): boolean {
    if (typeof value === "boolean") return value;
    if (FALSE_FORMS.includes(value)) return false;
    if (TRUE_FORMS.includes(value)) return true;
    throw new ConversionError(`a boolean is true, false, 1 or 0, not ${describe(value)}`);
  }

  /**
   * `"1"` or `"0"`.
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.toString(true)); // => 1
   */
  toString(a?: BooleanInput): string {
    return a === undefined ? this.name : String(Number(this.from(a)));
  }

  /**
   * The sum, which is "a or b".
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.add(true, true)); // => true
   */
  add(a: BooleanInput, b: BooleanInput): boolean {
    return [this.from(a), this.from(b)].includes(true);
  }

  /**
   * The product, which is "a and b".
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.mul(true, false)); // => false
   */
  mul(a: BooleanInput, b: BooleanInput): boolean {
    return ![this.from(a), this.from(b)].includes(false);
  }

  /**
   * Whether the value is false.
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.isZero(0)); // => true
   */
  isZero(a: BooleanInput): boolean {
    return !this.from(a);
  }

  /**
   * Whether the value is true.
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.isOne(0)); // => false
   */
  isOne(a: BooleanInput): boolean {
    return this.from(a);
  }

  /**
   * Whether the two are the same truth value.
   * @example
   * import { Booleans } from "tcllib-ts/math-exact";
   * console.log(Booleans.equals(1, "true")); // => true
   */
  equals(a: BooleanInput, b: BooleanInput): boolean {
    return this.from(a) === this.from(b);
  }

  /** What `matrices(Booleans)` returns. */
  createMatrices(): BooleanMatrices {
    const missing = [
      ArithmeticOperations,
      RingOperations,
      DomainOperations,
      NullSpaceOperations,
      FieldOperations,
      ReciprocalOperations,
      ProjectionOperations,
    ].flatMap((Group) => classMethodNames(Group.prototype));
    return assemble({ ring: this }, [
      refusals(missing, "needs subtraction, which Booleans lack; try GF(2)"),
      ...layoutGroups<boolean, BooleanInput>(this),
      new BooleanOperations(this),
    ]);
  }
}

/**
 * True and false, with or as the sum and and as the product. Nothing can be subtracted; for 1 + 1 = 0 take `GF(2)`.
 * @example
 * import { Booleans, matrices } from "tcllib-ts/math-exact";
 * console.log(matrices(Booleans).mul([[1, 1]], [[1], [1]])); // => [ [ true ] ]
 */
export const Booleans: BooleanSemiring = /* @__PURE__ */ new BooleanSemiring();
