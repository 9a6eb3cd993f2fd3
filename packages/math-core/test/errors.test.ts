import { expect, test } from "vitest";
import * as exported from "../src/index.ts";

const core = { ...exported };

const classesOf = (error) => Object.keys(core).filter((name) => name.endsWith("Error") && error instanceof core[name]);

test.each([
  ["type", "ConversionError"],
  ["shape", "ShapeError"],
  ["too-large", "SizeLimitError"],
  ["unsupported", "UnsupportedOperationError"],
  ["undecided", "UndecidedError"],
  ["no-solution", "NoSolutionError"],
  ["division", "DivisionError"],
  ["not-positive-definite", "NotPositiveDefiniteError"],
  ["not-diagonalizable", "NotDiagonalizableError"],
])("the code %s and the class %s are caught alike", (code, name) => {
  const [byCode, byClass] = [new core.LinearAlgebraError("f", code, "why"), new core[name]("why")];
  expect(byClass.code).toBe(code);
  expect(classesOf(byClass)).toEqual(expect.arrayContaining([name, "LinearAlgebraError"]));
  expect(classesOf(byCode)).toEqual(classesOf(byClass));
});

test("no answer and no decision stay apart", () => {
  expect(classesOf(new core.UndecidedError("")).sort()).toEqual(["LinearAlgebraError", "UndecidedError"]);
  expect(classesOf(new core.LinearAlgebraError("f", "no-convergence", ""))).toEqual(["LinearAlgebraError"]);
  expect(classesOf(new core.NoSolutionError("")).sort()).toEqual(["LinearAlgebraError", "NoSolutionError"]);
});

test("a singular matrix is one class, with a proof or with an estimate", () => {
  expect(new core.SingularMatrixError("no inverse", { cause: 1 })).toMatchObject({ message: "no inverse", cause: 1 });
  const estimated = new core.SingularMatrixError("solve", 1e-20);
  expect(estimated).toMatchObject({ functionName: "solve", code: "singular", rcond: 1e-20 });
  expect(estimated.message).toMatch(/^solve: .*1\.0e-20/);
  expect(classesOf(estimated).sort()).toEqual(["LinearAlgebraError", "NoSolutionError", "SingularMatrixError"]);
});

test("strangers and users' subclasses are tested as usual", () => {
  class Mine extends core.ShapeError {}
  for (const value of [null, 1, "shape", Object.assign(new Error(), { code: "shape" })]) {
    expect(classesOf(value)).toEqual([]);
  }
  expect([new core.ShapeError() instanceof Mine, new Mine() instanceof Mine]).toEqual([false, true]);
  expect(new core.ShapeError()).toBeInstanceOf(RangeError);
});
