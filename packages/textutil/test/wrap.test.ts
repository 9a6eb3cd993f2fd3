import fc from "fast-check";
import { expect, test } from "vitest";
import { displayWidth, wrap } from "../src/index.ts";

test("wrap keeps the words, and fills each line as far as the width allows", () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,12}$/), { minLength: 1 });
  const property = fc.property(words, fc.integer({ min: 1, max: 30 }), (list, width) => {
    const lines = wrap(list.join(" \n\t"), { width }).split("\n");
    expect(lines.join(" ")).toBe(list.join(" "));
    for (const [index, line] of lines.entries()) {
      if (line.includes(" ")) expect(line.length).toBeLessThanOrEqual(width);
      if (index > 0) expect(`${lines[index - 1]} ${line.split(" ")[0]}`.length).toBeGreaterThan(width);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("indents count toward the width", () => {
  expect(wrap("a b c d", { width: 5, firstIndent: "* ", indent: "    " })).toBe("* a b\n    c\n    d");
});

test("a no-break space joins words, and wide letters take two columns", () => {
  expect(wrap("a\u00a0b c", { width: 1 })).toBe("a\u00a0b\nc");
  expect(wrap("中文 字", { width: 6 })).toBe("中文\n字");
});

test("a text without words gives nothing, and a bad width is refused", () => {
  expect(wrap(" \n", { indent: "> " })).toBe("");
  expect(() => wrap("a", { width: Number.NaN })).toThrow(RangeError);
});

test.each([
  ["abc", 3],
  ["e\u0301", 1],
  ["中😀", 4],
])("%j takes %i columns", (line, width) => {
  expect(displayWidth(line)).toBe(width);
});
