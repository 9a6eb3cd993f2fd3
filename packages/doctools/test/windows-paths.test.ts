import { win32 } from "node:path";
import { expect, test } from "vitest";
import { relativePath } from "../src/syntax/paths.ts";

test.each([
  ["C:\\out\\files\\a.html", "C:\\out\\image\\b.png"],
  ["c:\\OUT\\files\\a.html", "C:\\out\\files\\B.html"],
  ["C:\\out\\a.html", "D:\\out\\b.html"],
  ["\\\\host\\share\\out\\a.html", "\\\\HOST\\share\\b.html"],
  ["\\\\host\\share\\out\\a.html", "C:\\b.html"],
])("the way from %s to %s is the one that Windows takes", (from, to) => {
  expect(relativePath(from, to)).toBe(win32.relative(win32.dirname(from), to).replaceAll("\\", "/"));
});
