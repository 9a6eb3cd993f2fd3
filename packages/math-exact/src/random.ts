import { countArgument, describe, integerArgument } from "./arguments.ts";
import { bitLength } from "./integers/arithmetic.ts";

const MOST_DRAWS = 200;

/** How random elements are drawn. They are for tests and examples, not for cryptography. */
export interface RandomOptions {
  /** The same integer gives the same result. */
  readonly seed?: number;
  /** A generator of numbers in [0, 1), which takes the place of `seed`. The default is `Math.random`. */
  readonly source?: () => number;
  /** Integers, numerators and denominators are below 2^bits in magnitude. The default is 4. */
  readonly bits?: number;
  /** The greatest degree of a polynomial. The default is 2. */
  readonly degree?: number;
}

export type RandomSettings = Required<Omit<RandomOptions, "seed">>;

/** Fills in the defaults. Passing the result on continues one stream of numbers. */
export function randomSettings(options: RandomOptions = {}): RandomSettings {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`the options must be an object such as { seed: 1 }, not ${describe(options)}`);
  }
  const { seed, source, bits = 4, degree = 2 } = options;
  return {
    source: source ?? (seed === undefined ? Math.random : seededSource(seed)),
    bits: countArgument(bits, "bits", 1),
    degree: countArgument(degree, "degree"),
  };
}

/** A counter passed through an avalanching hash. */
export function seededSource(seed: number): () => number {
  const wide = integerArgument(seed, "the seed");
  let state = scramble(Number(BigInt.asIntN(32, wide)) ^ scramble(Number(wide >> 32n)));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Uniform in [0, bound). */
export function randomBelow(bound: bigint, source: () => number): bigint {
  let value = 0n;
  // The surplus bits make the bias of the last reduction negligible.
  for (let bits = bitLength(bound) + 32; bits > 0; bits -= 32) {
    value = (value << 32n) | BigInt(Math.floor(source() * 2 ** 32));
  }
  return value % bound;
}

/** 0, …, n − 1 in a random order. */
export function randomPermutation(n: number, source: () => number): number[] {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(source() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** It falls back on one, in case the ring or the source has nothing else to give. */
export function randomNonzero<T>(
  ring: { one: T; random(options: RandomOptions): T; isZero(a: NoInfer<T>): boolean },
  settings: RandomSettings,
): T {
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const value = ring.random(settings);
    if (!ring.isZero(value)) return value;
  }
  return ring.one;
}

/** Uniform among the integers below 2^bits in magnitude. */
export function randomInteger({ bits, source }: RandomSettings): bigint {
  const largest = (1n << BigInt(bits)) - 1n;
  return randomBelow(2n * largest + 1n, source) - largest;
}
