import { expect, test } from "vitest";
import { indent, undent } from "../src/index.ts";

test("indent leaves blank lines empty", () => {
  expect(indent("a\n  \n b\n", "> ")).toBe("> a\n\n>  b\n");
});

test.each([
  ["  a\n\n    b\n ", "a\n\n  b\n"],
  ["\ta\n        b", "\ta\n        b"],
  [" \ta\n  b", "\ta\n b"],
  ["", ""],
])("undent(%j)", (text, expected) => {
  expect(undent(text)).toBe(expected);
});
