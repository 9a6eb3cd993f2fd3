// JavaScript drops surplus arguments in silence, which would hide a third operand or an option that does not exist.
// But `map` and `reduce` pass an index and the list as well, and those must go on being dropped.
// Functions hand over `arguments`: a rest parameter would show in their types, and keep them from serving as callbacks.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { describe, isList } from "./check.ts";

/** Whether the arguments from `first` on are the key and the collection that it adds for its callback. */
export function isFromIteration(given: ArrayLike<unknown>, first: number): boolean {
  if (given.length !== first + 2) return false;
  const [key, collection] = [given[first], given[first + 1]];
  if (isList(collection)) return typeof key === "number" && Object.is(collection[key], given[first - 1]);
  return collection instanceof Map || collection instanceof Set;
}

/** For each function, how many indices from 0 up it has been passed. */
const indicesSeen = /* @__PURE__ */ new Map<string, number>();

/**
 * Whether argument `place`, the last, may be the index that `Array.from` and iterators pass alone. They count from 0,
 * which tells `Array.from(sizes, mkRandom)` from the mistake `mkRandom(3, 4)`.
 */
function isLoneIndex(caller: string, given: ArrayLike<unknown>, place: number): boolean {
  const index = given[place] as number;
  if (given.length !== place + 1 || !Number.isInteger(index) || (place > 1 && !isList(given[place - 1]))) return false;
  const seen = indicesSeen.get(caller) ?? 0;
  if (index === seen) indicesSeen.set(caller, seen + 1);
  return index >= 0 && index <= seen;
}

function refuseSurplus(caller: string, given: ArrayLike<unknown>, most: number): void {
  if (isFromIteration(given, most) || isLoneIndex(caller, given, most)) return;
  // A function of one argument and options gets the index in place of those, and the list as its surplus.
  if (isFromIteration(given, 1)) return;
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
export function withFurther<T>(
  caller: string,
  result: T,
  given: ArrayLike<unknown>,
  combine: (left: T, right: T) => T,
): T {
  if (isFromIteration(given, 2) || isLoneIndex(caller, given, 2)) return result;
  const rest = Array.from(given).slice(2) as T[];
  return rest.reduce((left, right) => (right === undefined ? left : combine(left, right)), result);
}
