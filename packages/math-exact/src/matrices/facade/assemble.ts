import { ShapeError, UnsupportedOperationError } from "@tcllib-ts/math-core";
import { isList } from "../shape.ts";

/** A ring that adds operations of its own to those that its structure gives it. */
export interface BringsOperations<Standard, Groups extends readonly object[]> {
  /** Objects whose methods join the `standard` ones, or replace them. */
  matrixOperations(standard: Standard): Groups;
}

/** The methods of all the groups. */
export type Joined<Groups> = Groups extends readonly [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

type Method = (...operands: unknown[]) => unknown;

/**
 * One flat object with the members of `base` as they are, and the methods of the groups. Of two with one name, the later
 * counts.
 */
export function assemble<Facade>(base: object, groups: readonly object[]): Facade {
  const facade = { ...base };
  const define = (name: string, value: unknown) =>
    Object.defineProperty(facade, name, { value, writable: true, configurable: true });
  for (const name of Object.getOwnPropertyNames(base)) define(name, base[name as keyof object]);
  for (const group of groups as Record<string, Method>[]) {
    for (const name of [...classMethodNames(Object.getPrototypeOf(group)), ...methodNames(group)]) {
      define(name, checkingSurplus(name, group[name], group));
    }
  }
  return facade as Facade;
}

const knownNames = new WeakMap<object, string[]>();

/** The names of the methods that a class declares itself. */
export function classMethodNames(prototype: object): readonly string[] {
  if (prototype === Object.prototype) return [];
  if (!knownNames.has(prototype)) knownNames.set(prototype, methodNames(prototype));
  return knownNames.get(prototype) as string[];
}

/** For these, the index that `list.map` passes means something. */
const TAKE_A_COUNT = ["pow", "row", "column", "minors", "scale", "addScalar", "scaleByPowerOfTwo", "expmTaylorSum"];

/** The names of an object's own methods. */
export function methodNames(holder: object): string[] {
  return Object.getOwnPropertyNames(holder).filter(
    (name) => name !== "constructor" && typeof Object.getOwnPropertyDescriptor(holder, name)?.value === "function",
  );
}

/**
 * JavaScript would drop a matrix too many without a word. A method takes as many lists as its `length` says, so one
 * that may be left out is declared with `?`, not with a default. A length of 0 takes any number.
 */
function checkingSurplus(name: string, method: Method, group: object): Method {
  return (...operands) => {
    const { length } = method;
    const own = isFromCallback(operands) ? operands.slice(0, TAKE_A_COUNT.includes(name) ? -1 : -2) : operands;
    if (length > 0 && own.length > length && own.slice(length).some(isList)) {
      throw new ShapeError(`${name} was given ${own.length} arguments, and has no use for the last matrix or vector`);
    }
    return method.apply(group, own);
  };
}

/** Whether the arguments end in an item, its index and its list, as in `list.map(M.det)`. */
function isFromCallback(operands: unknown[]): boolean {
  const [item, index, list] = operands.slice(-3);
  return typeof index === "number" && Array.isArray(list) && index in list && list[index] === item;
}

/** The types leave out what a ring cannot support. Callers without types get a reason, rather than "not a function". */
export function refusals(names: readonly string[], reason: string): object {
  const refuse = (name: string) => () => {
    throw new UnsupportedOperationError(`${name} ${reason}`);
  };
  const group: Record<string, Method> = {};
  for (const name of names) group[name] = refuse(name);
  return group;
}
