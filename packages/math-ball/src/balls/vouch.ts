import { RingElement } from "@tcllib-ts/math-exact";
import { describe } from "@tcllib-ts/math-exact/generic";
import { ComplexFloat, RealFloat } from "../binary/values.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { enclose } from "../enclosures/input.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { ComplexBall, RealBall } from "../enclosures/values.ts";
import type { Conversion } from "../enclosures/watch.ts";

function* leavesOf(value: unknown, path: string, seen: Set<object>): Generator<[path: string, leaf: unknown]> {
  if (value instanceof Promise) throw new TypeError("withDigits cannot wait for a promise");
  if (typeof value !== "object" || value === null || value instanceof RingElement) yield [path, value];
  else if (Symbol.iterator in value && "next" in value) {
    throw new TypeError(`withDigits cannot look into an iterator; make ${path} an array`);
  } else if (!seen.has(value)) {
    seen.add(value);
    const entries =
      value instanceof Map || value instanceof Set ? [...value.values()].entries() : Object.entries(value);
    for (const [key, part] of entries)
      yield* leavesOf(part, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, seen);
  }
}

const isFloat = (leaf: unknown) => leaf instanceof RealFloat || leaf instanceof ComplexFloat;

/** The balls on which a result rests, each with its name: those in it, and those from which its other values may come. */
export function ballsBehind(result: unknown, conversions: readonly [Conversion, Ball][]): [name: string, box: Box][] {
  const leaves = [...leavesOf(result, "result", new Set())];
  const balls = leaves.flatMap(([path, leaf]): [string, Box][] =>
    leaf instanceof RealBall || leaf instanceof ComplexBall ? [[path, enclose(leaf, 2)]] : [],
  );
  const holds = (test: (leaf: unknown) => boolean) => leaves.some(([, leaf]) => test(leaf));
  const mayShow = {
    double: holds((leaf) => typeof leaf === "number" || typeof leaf === "bigint" || typeof leaf === "string"),
    text: holds((leaf) => typeof leaf === "string"),
    float: holds((leaf) => typeof leaf === "number" || isFloat(leaf)),
    // Among proven balls, a midpoint is a guess that they have checked, unless it stands there itself.
    midpoint: balls.every(([, box]) => complex.isExact(box)),
  };
  const exactParts = new Set(balls.flatMap(([, { re, im }]) => [re, im].filter(real.isExact).map(({ mid }) => mid)));
  const converted = conversions
    .filter(([kind, ball]) => mayShow[kind] || (kind === "midpoint" && exactParts.has(ball.mid)))
    .map(([kind, ball]): [string, Box] => [`a ball that became a ${kind}`, complex.fromReal(ball)]);
  if (balls.length + converted.length > 0) return [...balls, ...converted];
  const isUnproven = (leaf: unknown) =>
    isFloat(leaf) || typeof leaf === "function" || (typeof leaf === "number" && !Number.isInteger(leaf));
  const [path, leaf] = leaves.find(([, own]) => isUnproven(own)) ?? [];
  if (path === undefined) return [];
  throw new TypeError(
    `withDigits cannot vouch for ${path}, ${describe(isFloat(leaf) ? String(leaf) : leaf)}, which came from no ball`,
  );
}
