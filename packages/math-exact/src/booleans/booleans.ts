import { ConversionError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { bindMethods } from "../bind-methods.ts";

/** A boolean, or 0 or 1 as a number, a bigint or text, or `"true"` or `"false"`. */
export type BooleanInput = boolean | number | bigint | string;

const TRUE_FORMS: readonly unknown[] = [1, 1n, "1", "true"];
const FALSE_FORMS: readonly unknown[] = [0, 0n, "0", "false"];

/** The type of `Booleans`. */
export class BooleanSemiring {
  readonly name = "Booleans";
  readonly zero: boolean = false;
  readonly one: boolean = true;

  /** @internal */
  constructor() {
    bindMethods(this);
  }

  /** Converts a value, or throws a `ConversionError`. */
  from(value: BooleanInput): boolean {
    if (typeof value === "boolean") return value;
    if (FALSE_FORMS.includes(value)) return false;
    if (TRUE_FORMS.includes(value)) return true;
    throw new ConversionError(`a boolean is true, false, 1 or 0, not ${describe(value)}`);
  }

  /** `"1"` or `"0"`. */
  toString(a?: BooleanInput): string {
    return a === undefined ? this.name : String(Number(this.from(a)));
  }

  /** a or b. */
  add(a: BooleanInput, b: BooleanInput): boolean {
    return [this.from(a), this.from(b)].includes(true);
  }

  /** a and b. */
  mul(a: BooleanInput, b: BooleanInput): boolean {
    return ![this.from(a), this.from(b)].includes(false);
  }

  isZero(a: BooleanInput): boolean {
    return !this.from(a);
  }

  isOne(a: BooleanInput): boolean {
    return this.from(a);
  }

  equals(a: BooleanInput, b: BooleanInput): boolean {
    return this.from(a) === this.from(b);
  }
}

/** True and false, with or as the sum and and as the product. Nothing can be subtracted; for 1 + 1 = 0 take `GF(2)`. */
export const Booleans: BooleanSemiring = new BooleanSemiring();
