import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { Exclusions, faultOfName, isInside, windowsDevice } from "../src/node/paths.ts";

test.each([
  ["C:\\doc", "c:\\DOC\\part\\a.inc", true],
  ["C:\\doc", "C:/doc/..a.inc", true],
  ["C:\\doc", "D:\\doc\\a.inc", false],
  ["C:\\doc", "C:\\doc2\\a.inc", false],
  ["C:\\doc", "C:\\doc\\..\\a.inc", false],
  ["\\\\host\\one\\doc", "\\\\host\\two\\doc\\a.inc", false],
])("on Windows, %s holds %s: %s", (folder, file, expected) => {
  expect(isInside(folder, file, win32)).toBe(expected);
});

test.each(["drafts\\*", "DRAFTS/*", "*\\Drafts\\*", "c:\\work\\doc\\drafts\\*"])(
  "on Windows, %s excludes",
  (pattern) => {
    const exclusions = new Exclusions("C:\\Work\\doc", [pattern], win32);
    expect([exclusions.hasFile("drafts/a.man"), exclusions.hasFolder("drafts")]).toEqual([true, true]);
    expect([exclusions.hasFile("final/a.man"), exclusions.hasFolder("final")]).toEqual([false, false]);
  },
);

test("elsewhere, case counts and a backslash quotes", () => {
  const exclusions = new Exclusions("doc", ["Drafts/*", "a\\*"], posix);
  expect(["drafts/a.man", "a*", "ab"].map((file) => exclusions.hasFile(file))).toEqual([false, true, false]);
});

test("a folder is excluded only if all that it could hold is", () => {
  const covers = (pattern) => new Exclusions(".", [pattern], posix).hasFolder("old");
  expect(["old/*", "./old/*", "*/old/*", "ol*"].filter(covers)).toHaveLength(4);
  expect(["old", "old/*.man", "old/a*", "older/*"].filter(covers)).toEqual([]);
});

test.each([
  ["out\\files\\con.html", "CON"],
  ["C:\\out\\Aux\\a.n", "AUX"],
  ["out/lpt1 .tar.gz", "LPT1"],
  ["out\\struct::set.html", ":"],
  ["out\\a.", "dot"],
])("Windows cannot have %s", (file, cause) => {
  expect(faultOfName(file, win32)).toContain(cause);
  expect(faultOfName(file, posix)).toBeUndefined();
});

test.each(["C:\\out\\console.html", "D:a.n", "..\\com10.n", "\\\\?\\C:\\a.n", "\\\\host\\share\\a.n"])(
  "Windows can have %s",
  (file) => expect(faultOfName(file, win32)).toBeUndefined(),
);

test("NUL is a device on Windows alone", () => {
  expect([windowsDevice("nul", win32), windowsDevice("nul", posix)]).toEqual(["\\\\.\\NUL", undefined]);
});
