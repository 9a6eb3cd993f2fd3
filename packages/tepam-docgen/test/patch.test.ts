import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tryParse } from "@tcllib-ts/doctools";
import { afterAll, expect, test } from "vitest";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { generate, patch } from "../src/index.ts";
import { generateFile, patchFile } from "../src/node/index.ts";
import { hasTcllib, kiln, words } from "./support.ts";

const cool = generate(kiln, "cool");
const folder = mkdtempSync(join(tmpdir(), "tepam-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.skipIf(!hasTcllib).each([
  ["A {!cool!} B {!none!} {! glaze  mix !} {!::cool!} {!!} C", [], {}],
  ["{!glaze!} {!glaze mix!} {!cool!}", ["glaze"], { name: "glaze" }],
  ["{*cool*} & {*glaze*}", ["-search_pattern", "\\{\\*(.*?)\\*\\}"], { searchPattern: "\\{\\*(.*?)\\*\\}" }],
  [
    "@DOC cool, @doc glaze",
    ["-search_pattern", "(?i)@doc\\s+([[:alpha:]]+)\\M"],
    { searchPattern: "(?i)@doc\\s+([[:alpha:]]+)\\M" },
  ],
])("patches %j as tcllib does", (master, flags, options) => {
  const body =
    "package require tepam::doc_gen; uplevel #0 [lindex $args 0]; tepam::doc_gen::patch {*}[lrange $args 1 end]";
  const [expected] = tclResults(body, [[kiln, "-src_string", master, ...flags]]);
  expect(words(patch(kiln, master, options).text)).toEqual(words(expected));
});

test.each([undefined, "\\{!(.*?)!\\}", /\{!(.*?)!\}/s])(
  "a stray opening hides no placeholder (pattern %s)",
  (searchPattern) => {
    expect(patch(kiln, "if {!$a} {}\n{!cool!}.", { searchPattern })).toEqual({
      text: `if {!$a} {}\n${cool}.`,
      count: 1,
    });
  },
);

test("an unknown placeholder stays, with a warning", () => {
  const warnings = [];
  expect(patch(kiln, "a\n {!col!}", { onWarning: (problem) => warnings.push(problem) })).toEqual({
    text: "a\n {!col!}",
    count: 0,
  });
  expect(warnings).toMatchObject([{ line: 2, column: 2, reason: expect.stringContaining('did you mean "cool"?') }]);
});

test("what is inserted is not searched again, and $& means nothing in it", () => {
  const procedure = { name: "p", description: "{!p!} $& \\1" };
  expect(patch(procedure, "{!p!}")).toEqual({ text: generate(procedure, "p"), count: 1 });
});

test("a pattern that matches nothing at all still ends", () => {
  expect(patch(kiln, "a😀b", { searchPattern: /(x*)/u }).text).toBe("a😀b");
  expect(patch(kiln, "a😀b", { searchPattern: "(x*)" }).text).toBe("a😀b");
});

test("several procedures make a page without warnings", () => {
  const master = "[manpage_begin kiln n 1][description]\n{!kiln::fire!}{!glaze!}{!kiln::shelf::stack!}[manpage_end]";
  expect(tryParse("page", patch(kiln, master, { format: "DT" }).text).file.messages).toEqual([]);
});

test("the tail of an unknown name is not taken for a name", () => {
  expect(patch(kiln, "precool() cool()", { searchPattern: "(\\w+)\\(\\)" }).text).toBe(`precool() ${cool}`);
});

test("a pattern needs a group", () => {
  expect(() => patch(kiln, "", { searchPattern: "a" })).toThrow("needs parentheses");
  expect(() => patch(kiln, "", { searchPattern: /a/ })).toThrow("needs parentheses");
});

test.each([
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(`\x80\x81${text}`, "latin1")],
])("a master document in %s keeps its form", (_, save) => {
  const path = join(folder, "master");
  const procedure = { name: "p", description: "Glaçure" };
  writeFileSync(path, save("é\n{!p!}end"));
  expect(patchFile(procedure, path, { destFile: path }).count).toBe(1);
  expect(readFileSync(path)).toEqual(save(`é\n${generate(procedure, "p")}end`));
});

test("a character that the master's encoding lacks changes nothing", () => {
  const path = join(folder, "shift-jis");
  const bytes = Buffer.from("\x97\x71{!p!}", "latin1");
  const options = { destFile: path, encoding: "shiftjis" };
  writeFileSync(path, bytes);
  expect(() => patchFile({ name: "p", description: "é" }, path, options)).toThrow('"é" cannot be written');
  expect(readFileSync(path)).toEqual(bytes);
  patchFile({ name: "p", description: "窯" }, path, options);
  expect(new TextDecoder("shift_jis").decode(readFileSync(path))).toMatch(/^窯 {2}NAME.*窯\n$/s);
});

test("a generated file has its header", () => {
  const path = join(folder, "cool.man");
  expect(generateFile(kiln, "cool", path, { format: "DT" })).toBe(path);
  expect(readFileSync(path, "utf8")).toMatch(/^\[manpage_begin/);
});
