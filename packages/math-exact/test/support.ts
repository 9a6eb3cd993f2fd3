import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect } from "vitest";
import { hasProgram } from "../../tooling/oracles.mjs";
import { fractions, GF, polynomials, QQ, quotient, Zmod, ZZ } from "../src/index.ts";

/** One ring for each way of computing: every size of modulus, table or none, dense or sparse. */
export const rings = [
  ZZ,
  QQ,
  Zmod(1),
  Zmod(2),
  Zmod(12),
  Zmod(2 ** 32),
  Zmod(10n ** 30n),
  GF(3),
  GF(1048573),
  GF(33554393),
  GF(4294967291),
  GF(2n ** 127n - 1n),
  GF(5, 1),
  GF(2, 4),
  GF(3, 3),
  GF(2n ** 61n - 1n, 2),
  polynomials(ZZ),
  polynomials(QQ),
  polynomials(GF(2)),
  polynomials(GF(101)),
  polynomials(Zmod(12)),
  polynomials(GF(3, 2)),
  polynomials(polynomials(ZZ, "a")),
  polynomials(ZZ, ["x", "y"]),
  polynomials(QQ, ["x", "y", "z"]),
  fractions(polynomials(ZZ)),
  fractions(polynomials(QQ)),
  fractions(polynomials(GF(2, 2))),
  fractions(polynomials(ZZ, ["x", "y"])),
  polynomials(fractions(polynomials(QQ, "a"))),
  quotient(polynomials(QQ, "a"), "a^3 - 2"),
  quotient(polynomials(QQ, "a"), "a^2*(a - 1)"),
  quotient(polynomials(GF(2), "a"), "a^4 + 1"),
  quotient(polynomials(GF(2, 2), "b"), "b^2 + b + a"),
];

export const named = (list) => list.map((ring) => [ring.name, ring]);

export function forAll(arbitraries, law, numRuns = 100) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void law(...values)),
    { seed: 20, numRuns },
  );
}

export const seeds = fc.noShrink(fc.nat());

export const elementsOf = (ring) =>
  fc.oneof(
    {
      arbitrary: seeds.map((seed) =>
        ring.random({ seed, bits: 1 + (seed % 5) ** (ring.variables.length > 1 ? 1 : 3) }),
      ),
      weight: 6,
    },
    fc.constantFrom(ring.zero, ring.one, ring.neg(ring.one)),
  );

/** Only the interface of a ring, so that `matrices` has to use the generic algorithms. */
export function disguised(ring) {
  const members = Object.getOwnPropertyNames(ring).filter((name) => name !== "indeterminates");
  return Object.fromEntries(members.map((name) => [name, ring[name]]));
}

export const hasGp = hasProgram("gp");

/** The value of each expression, as gp prints it. */
export function gp(setup, expressions) {
  const input = [`${setup};`, ...expressions.map((expression) => `print(${expression});`)].join("\n");
  const { stdout, stderr } = spawnSync("gp", ["-q", "-f", "-s", "200M"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  expect(stderr).toBe("");
  return stdout.trim().split("\n");
}
