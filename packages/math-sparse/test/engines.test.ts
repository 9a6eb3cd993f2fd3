import { setThreads } from "@tcllib-ts/math-linearalgebra";
import { afterEach, expect, test } from "vitest";
import { javaScriptEngine } from "../../math-linearalgebra/src/dense/engine.ts";
import { pinEngine } from "../../math-linearalgebra/src/dense/workspace.ts";
import * as S from "../src/index.ts";
import { expectNear, generator, grid, relativeResidual } from "./support.ts";

const b = generator(1).vector(12 ** 3);
const [A, B] = [grid(12, 3), grid(12, 3, 0.3)];
const answers = () => [
  S.solve(A, b),
  S.solve(B, b),
  S.cg(A, b, { tolerance: 1e-13 }).x,
  S.eigh(A, { count: 4, near: 0 }).values,
];

afterEach(() => pinEngine());

test("JavaScript gives the same answers where WebAssembly is forbidden", () => {
  const expected = answers();
  pinEngine(javaScriptEngine());
  for (const [k, answer] of answers().entries()) expectNear(answer, expected[k], 1e-11);
});

test("threads give the same answers, and earlier factors stay usable", async () => {
  const [expected, factors] = [answers(), S.lu(B)];
  await setThreads(2);
  try {
    for (const [k, answer] of answers().entries()) expectNear(answer, expected[k], 1e-11);
    expectNear(factors.solve(b), expected[1]);
  } finally {
    await setThreads(1);
  }
});

test("a user's function may make the kernel's memory grow", () => {
  const multiply = (x) => {
    S.gmres(S.identity(2 ** 16), new Float64Array(2 ** 16).fill(1));
    return S.matmul(grid(3), x);
  };
  const right = b.slice(0, 9);
  expect(relativeResidual(grid(3), S.cg(multiply, right).x, right)).toBeLessThan(1e-8);
});
