import { spawnSync } from "node:child_process";
import { convert, tryParse } from "@tcllib-ts/doctools";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { hasProgram } from "../../tooling/oracles.mjs";
import { builtInFormat, generate } from "../src/index.ts";
import { hasTcllib, htmlText, kiln, tcllibHtml, words } from "./support.ts";

const NAMES = [
  "kiln::fire",
  "::kiln::shelf::stack",
  "kiln::shelf::stack remove",
  "kiln::shelf::stack add",
  "cool",
  "glaze",
];
const hasPerl = hasProgram("podchecker");

describe.skipIf(!hasTcllib)("has the words of tepam::doc_gen", () => {
  const tcllib = (format, style, flags) =>
    tclResults(
      `package require tepam::doc_gen
      if {[info commands ::cool] eq ""} {uplevel #0 [lindex $args 0]}
      uplevel #0 [list tepam::doc_gen::generate -format ${format} -style ${style} ${flags} [lindex $args 1]]`,
      NAMES.map((name) => [kiln, name]),
    );
  const ours = (options) => NAMES.map((name) => generate(kiln, name, options));

  describe.each(["Tcl", "C"])("in %s style", (style) => {
    test("TXT, line by line", () => {
      expect(ours({ style })).toEqual(tcllib("TXT", style, "").map((text) => text.replace(/ +$/gm, "")));
    });

    test("HTML, with its markup", () => {
      const tidy = (html) => words(html.replaceAll(" </p>", "</p>"));
      expect(ours({ style, format: "HTML" }).map(tidy)).toEqual(tcllib("HTML", style, "").map(tidy));
    });

    test("POD, though tcllib escapes only some of the closing angles", () => {
      const tidy = (pod) => words(pod.replaceAll("E<gt>", ">"));
      expect(ours({ style, format: "POD" }).map(tidy)).toEqual(tcllib("POD", style, "").map(tidy));
    });

    test("DT, once it is rendered", () => {
      // tcllib refuses its own pages if a title has spaces, or if a named argument is not optional.
      const mended = tcllib("DT", style, "-header_footer").map((page) =>
        page.replace(/"[^"]*"/, (title) => title.replaceAll(" ", "_")).replace(/\[def (-.*)\]/g, '[def "$1"]'),
      );
      const rendered = (pages) => tcllibHtml(pages).map((html) => words(htmlText(html)));
      expect(rendered(ours({ style, format: "DT", headerFooter: true }))).toEqual(rendered(mended));
    });
  });
});

describe("declared text stays text", () => {
  const unit = fc.constantFrom(...'a[]{}"$\\;<>&=#*é ', "\n", "\n\n=cut", "[exit]", "B<", "&amp;", "\\\n", "<script>");
  const prose = fc.string({ unit, maxLength: 6 }).map((text) => `x${text}`);
  const name = prose.map((text) => text.replace(/\s+/g, " ").trim());
  const argument = fc.record({
    name: fc.tuple(fc.constantFrom("", "-"), name).map((parts) => parts.join("")),
    optional: fc.boolean(),
    description: prose,
  });
  const procedure = fc.record({
    name,
    shortDescription: prose,
    description: prose,
    example: prose,
    args: fc.tuple(argument),
  });
  const procedures = fc.sample(procedure, { seed: 4, numRuns: 120 });
  const documents = (format) =>
    procedures.map((one, at) => generate(one, one.name, { format, headerFooter: true, style: at % 2 ? "C" : "Tcl" }));

  function expectAllText(texts) {
    const squeezed = (text) => text.replace(/[\s*]/g, "");
    for (const [at, { name, shortDescription, description, example, args }] of procedures.entries()) {
      const declared = [name, shortDescription, description, example, args[0].name, args[0].description];
      // An item's bullet may be drawn in any way, so only single lines are sought.
      for (const line of declared.flatMap((text) => text.split("\n")))
        expect(squeezed(texts[at])).toContain(squeezed(line));
    }
  }

  test("in TXT", () => expectAllText(documents("TXT")));
  test("in HTML", () => expectAllText(documents("HTML").map(htmlText)));

  test("in DT", () => {
    const pages = documents("DT");
    expect(pages.flatMap((page) => tryParse("page", page).file.messages)).toEqual([]);
    expectAllText(
      pages.map((page) =>
        htmlText(String(convert(page, "html")).replace(/&#x(\w+);/g, (_, hex) => `&#${Number.parseInt(hex, 16)};`)),
      ),
    );
  });

  test.skipIf(!hasTcllib)(
    "in DT that tcllib accepts",
    () => {
      const pages = documents("DT");
      const rendered = tcllibHtml(pages);
      expect(pages.filter((_, at) => rendered[at] === null)).toEqual([]);
    },
    30_000,
  );

  test.skipIf(!hasPerl)("in POD", () => {
    const input = documents("POD").join("");
    expect(spawnSync("podchecker", ["-"], { input }).status).toBe(0);
    const text = spawnSync("pod2text", ["--utf8", "--quotes=none"], { input, encoding: "utf8" }).stdout;
    expectAllText(text.split(/^NAME$/m).slice(1));
  });
});

test("TXT breaks lines between words only, and keeps the spaces within a line", () => {
  const procedure = { name: "p", description: `a  b ${"c".repeat(20)} d e` };
  expect(generate(procedure, "p", { maxLineLength: 12 })).toContain(
    `\n      a  b\n      ${"c".repeat(20)}\n      d e\n`,
  );
});

test("the headers take their settings", () => {
  const header = (options) => generate({ name: "p" }, "p", { ...options, headerFooter: true });
  expect(header({ format: "HTML", cssFile: 'a&"b.css' })).toContain('href="a&amp;&quot;b.css"');
  expect(header({ format: "HTML" })).toMatch(/<\/html>\n$/);
  expect(header({ format: "DT", version: "2.1" })).toMatch(/^\[manpage_begin p n 2\.1\]/);
});

test("a plain object gives what its declaration gives", () => {
  const args = [{ name: "-n", type: "integer", default: 0, range: [0, 9], widget: "entry" }, { name: "# Note" }];
  const source = "tepam::procedure p {-short_description Counts -args {{-n -type integer -default 0 -range {0 9}}}} {}";
  expect(generate({ name: "::p", shortDescription: "Counts", args }, "p")).toBe(generate(source, "p"));
});

test("a format of one's own may build on another", () => {
  const format = { ...builtInFormat("TXT"), sectionTitle: (title) => `# ${title}\n`, end: () => "." };
  expect(generate({ name: "p" }, "p", { format })).toBe("# Name\n      p\n# Synopsis\n      p\n.");
});

test.each([
  [[kiln, "fire"], 'no procedure "fire" is declared; did you mean "kiln::fire"?'],
  [[kiln, "glaze mxi"], 'did you mean "glaze mix"?'],
  [[kiln, "other"], "the declared ones are kiln::fire, kiln::shelf::stack, cool, glaze"],
  [[kiln, "cool", { format: "PDF" }], 'there is no format "PDF"'],
  [[kiln, "cool", { style: "Lisp" }], '"style" must be Tcl or C'],
  [[kiln, "cool", { header_footer: true }], 'did you mean "headerFooter"?'],
  [[kiln, "cool", { format: {} }], 'the format: "sectionTitle" must be a function'],
  [[kiln, "cool", { format: { ...builtInFormat("TXT"), Footer: () => "" } }], 'did you mean "footer"?'],
  [[kiln, "cool", { format: { ...builtInFormat("TXT"), name() {} } }], '"name" must return a string'],
  [[{ name: "p", short_description: "" }, "p"], 'did you mean "shortDescription"?'],
  [[{ name: "p", args: [{ name: "a", range: 1 }] }, "p"], 'argument 1 of the procedure "p": "range" must be'],
  [[undefined, "p"], "a procedure must be an object"],
])("refuses a bad call (%#)", (args, message) => {
  expect(() => generate(...args)).toThrow(message);
});
