// JavaScript drops surplus arguments in silence, which would hide a third operand or an option that does not exist.
// But `map` and `reduce` pass an index and the list as well, and those must go on being dropped.
// Functions hand over `arguments`: a rest parameter would show in their types, and keep them from serving as callbacks.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { describe, isList } from "./check.ts";

/** Whether the arguments from `first` on are what a collection adds for its callback. */
export function isFromIteration(given: ArrayLike<unknown>, first: number): boolean {
  const key = given[first];
  if (given.length === first + 2) {
    const collection = given[first + 1];
    if (isList(collection)) return typeof key === "number" && Object.is(collection[key], given[first - 1]);
    return collection instanceof Map || collection instanceof Set;
  }
  // Array.from(rows, dim) passes the index alone. After a size or a second operand, a number is more likely a mistake.
  return given.length === 2 && first === 1 && typeof given[0] === "object" && Number.isInteger(key);
}

function refuseSurplus(caller: string, given: ArrayLike<unknown>, most: number): void {
  // A function of one argument and options gets the index in place of those, and the list as its surplus.
  if (isFromIteration(given, most) || (given.length === 3 && isFromIteration(given, 1))) return;
  for (let k = most; k < given.length; k++) {
    if (given[k] === undefined) continue;
    const takes = `it takes ${most === 1 ? "1 argument" : `${most} arguments`} at most`;
    throw new LinearAlgebraError(caller, "type", `${takes}, but argument ${k + 1} is ${describe(given[k])}`);
  }
}

/** Refuses a call with more than `most` arguments. */
export function checkArity(caller: string, given: ArrayLike<unknown>, most: number): void {
  if (given.length > most) refuseSurplus(caller, given, most);
}

/** Goes on from the result for the first two arguments, for a function that takes any number of operands. */
export function withFurther<T>(result: T, given: ArrayLike<unknown>, combine: (left: T, right: T) => T): T {
  if (isFromIteration(given, 2)) return result;
  const rest = Array.from(given).slice(2) as T[];
  return rest.reduce((left, right) => (right === undefined ? left : combine(left, right)), result);
}
