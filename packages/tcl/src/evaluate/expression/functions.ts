import { fail } from "../completion.ts";
import type { Numeric } from "../values.ts";
import { doublePower } from "./operators.ts";

function whole(value: Numeric, round: (x: number) => number = Math.trunc): bigint {
  if (typeof value === "bigint") return value;
  return Number.isFinite(value) ? BigInt(round(value)) : fail("integer value too large to represent");
}

function integerRoot(value: Numeric): bigint {
  if (value < 0) fail("square root of negative argument");
  const square = whole(value);
  if (square < 2n) return square;
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return root;
}

/** `Math.max` would not take integers of any size. */
function extreme(values: Numeric[], beats: (x: Numeric, best: Numeric) => boolean): Numeric {
  return values.reduce((best, x) => (beats(x, best) ? x : best));
}

const ON_DOUBLES = "acos asin atan ceil cos cosh exp floor log log10 sin sinh sqrt tan tanh";

/** The functions of `expr`, by their usage. `rand` is left out: a script gives the same result each time. */
export function mathFunctions(): Record<string, (values: Numeric[]) => Numeric> {
  const onDoubles = ON_DOUBLES.split(" ").map((name) => [
    `${name} x`,
    ([x]: Numeric[]) => Math[name as "sin"](Number(x)),
  ]);
  return {
    ...Object.fromEntries(onDoubles),
    "abs x": ([x]) => (typeof x === "number" ? Math.abs(x) : x < 0n ? -x : x),
    "atan2 y x": ([y, x]) => Math.atan2(Number(y), Number(x)),
    "double x": ([x]) => Number(x),
    "entier x": ([x]) => whole(x),
    "fmod x y": ([x, y]) => Number(x) % Number(y),
    "hypot x y": ([x, y]) => Math.hypot(Number(x), Number(y)),
    "int x": ([x]) => BigInt.asIntN(64, whole(x)),
    "isqrt x": ([x]) => integerRoot(x),
    "max x ?y ...?": (values) => extreme(values, (x, best) => x > best),
    "min x ?y ...?": (values) => extreme(values, (x, best) => x < best),
    "pow x y": ([x, y]) => doublePower(Number(x), Number(y)),
    "round x": ([x]) => whole(x, (y) => Math.sign(y) * Math.round(Math.abs(y))),
    "wide x": ([x]) => BigInt.asIntN(64, whole(x)),
  };
}
