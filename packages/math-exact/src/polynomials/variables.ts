import { describe } from "../arguments.ts";
import type { Ring } from "../rings/ring.ts";
import { isName } from "../syntax/formula.ts";

/** Checks that the names can be read back, and that each is new to the ring. */
export function checkNewVariables<T>(base: Ring<T>, names: readonly string[]): void {
  for (const [index, name] of names.entries()) {
    if (!isName(name)) {
      throw new RangeError(`${describe(name)} cannot name a variable; use a letter, then letters, digits or _`);
    }
    if (base.variables.includes(name)) throw new RangeError(`${name} is already a variable of ${base.name}`);
    if (names.indexOf(name) !== index) throw new RangeError(`the variable ${name} is named twice`);
  }
}

/** The first of x, t, t1, t2, … that the ring does not use. */
export function freshVariable<T>(base: Ring<T>): string {
  for (let i = -1; ; i++) {
    const name = i < 0 ? "x" : `t${i || ""}`;
    if (!base.variables.includes(name)) return name;
  }
}
