// A ball that becomes a double, text, a float or a bare midpoint leaves its radius behind. `withDigits` watches for
// that, since it could not tell from the result how many digits are right.

import type { Ball } from "./real.ts";

/** What a ball was turned into. */
export type Conversion = "double" | "text" | "float" | "midpoint";

let conversions: [Conversion, Ball][] | undefined;

export function noteConversion(kind: Conversion, ball: Ball): void {
  conversions?.push([kind, ball]);
}

/** Runs a computation, and lists the balls that it converted. */
export function watchingConversions<Result>(compute: () => Result): [Result, [Conversion, Ball][]] {
  const outer = conversions;
  const own: [Conversion, Ball][] = [];
  conversions = own;
  try {
    return [compute(), own];
  } finally {
    conversions = outer;
  }
}
