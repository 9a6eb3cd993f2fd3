import { existsSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { scratch } from "./support/commands.ts";

const FILES = {
  "late.mjs": "export default { toc() { this.compiler = (toc) => toc.label; return async (toc) => toc; } };",
  "kiln.toc": "[toc_begin Kiln Guide]\n[item ash.man ash {Wood ash}]\n[toc_end]\n",
  "more.json": '{"doctools::toc":{"title":"","label":"All","items":[{"division":{"label":"Tools","items":[]}}]}}',
  "clash.toc": "[toc_begin A B][division_start ash][division_end][toc_end]",
  "kiln.idx": "[index_begin Kiln {}][key glaze][manpage ash.man ash][index_end]",
  "doc/parts.toc": "[toc_begin Kiln [vset release]][include part.inc][toc_end]",
  "shared/part.inc": "[item a.man a A]",
  "bad.toc": "[toc_begin A B]\n[item a]\n[toc_end]",
  "bad.json": '{"doctools::toc":\n{"items":[],}}',
  "pages.map": "ash.man html/ash.html\n",
  "header.html": "<nav>Up</nav>",
  "words.txt": "raku\nbisque\n",
  "words.mjs": `export default {
    kind: "index",
    import(text) {
      const keywords = Object.fromEntries(text.trim().split("\\n").map((word) => [word, []]));
      return { "doctools::idx": { label: "", title: "", keywords, references: {} } };
    },
    export: (serial, { between = "," }) => Object.keys(serial["doctools::idx"].keywords).join(between),
  };`,
  "node_modules/toc-count/package.json": '{"type":"module","exports":"./plugin.js"}',
  "node_modules/toc-count/plugin.js":
    'export default new (class { export(serial) { return String(serial["doctools::toc"].items.length); } })();',
};

let folder: ReturnType<typeof scratch>;
beforeEach(() => {
  folder = scratch(FILES);
});

function convert(words, { input = "", locale = "C" } = {}) {
  const options = { input, env: { ...process.env, LC_ALL: locale } };
  const { status, stdout, stderr } = folder.dtp("convert", ...words.split(" "), options);
  return { status, stdout, stderr };
}

const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

test("the kind and the format of the input are told from its text", () => {
  const json = convert("json kiln.idx").stdout;
  const serial = convert("serial -", { input: json }).stdout;
  expect(convert("docidx -varstring provenance 0 -", { input: serial })).toEqual(printed(`${FILES["kiln.idx"]}\n`));
});

test("files of different formats are merged", () => {
  expect(convert("wiki -map pages.map kiln.toc more.json")).toEqual(
    printed("**All**\n\n   * [html/ash.html%|%ash] : Wood ash\n   * Tools\n"),
  );
});

test("where version 2 has no layout, any format serves, and may be asynchronous", () => {
  expect(convert("markdown -map pages.map kiln.toc more.json").stdout).toContain(
    "# All\n\n-   [ash](html/ash.html) Wood ash\n",
  );
  expect(convert("./late.mjs kiln.toc more.json")).toEqual(printed("All\n"));
  expect(convert("latex kiln.toc").stderr).toContain("the latex format cannot write a table of contents");
});

test("variables come from files too", () => {
  expect(convert("html -varfile header header.html -out out/toc.html kiln.toc")).toEqual(printed(""));
  expect(folder.read("out/toc.html")).toContain("</h1><nav>Up</nav>");
});

test("includes are found by -include, and confined by -root", () => {
  const words = "text -vset release 2 -include shared doc/parts.toc";
  expect(convert(words)).toEqual(printed("Kiln -- 2\n=========\n\na.man : a\n    A\n"));
  expect(convert(`${words} -root doc`).stderr).toContain("outside the root folder");
});

test("-encoding names the input's", () => {
  const input = Buffer.from("[toc_begin \xcf\xe5\xf7\xfc {}][toc_end]", "latin1");
  expect(convert("text -encoding cp1251 -", { input })).toEqual(printed("Печь\n====\n"));
});

test("a plugin works in both directions, from a file or a package", () => {
  expect(convert("./words.mjs -from words.mjs -varstring between + words.txt")).toEqual(printed("bisque+raku\n"));
  expect(convert("toc-count kiln.toc more.json")).toEqual(printed("2\n"));
});

test("every faulty file is reported, and nothing is written", () => {
  const { status, stderr } = convert("json -out never.json bad.toc gone.toc kiln.toc clash.toc bad.json");
  expect(status).toBe(1);
  expect(stderr.match(/^\S+(?= error)/gm).sort()).toEqual([
    "bad.json:2:13:",
    "bad.toc:2:1:",
    "clash.toc:",
    "gone.toc:",
  ]);
  expect(existsSync(folder.path("never.json"))).toBe(false);
});

test("messages follow the environment, unless -locale is given", () => {
  const german = { locale: "de_DE.UTF-8" };
  expect(convert("json bad.toc", german).stderr).toContain("[item] erwartet 3 Argumente, hat aber 1");
  expect(convert("json -locale fr bad.toc", german).stderr).toContain("[item] attend 3 arguments, mais en a 1");
});

test("a source is replaced only where that loses nothing", () => {
  expect(convert("doctoc -out kiln.toc kiln.toc").stderr).toContain("would replace its own source");
  convert("json -out all.json kiln.toc");
  expect(convert("json -out all.json all.json more.json")).toEqual(printed(""));
  expect(convert("toc-count all.json").stdout).toBe("2\n");
});

test.each([
  ["jsno kiln.toc", "did you mean json?"],
  ["doctoc kiln.idx", 'a keyword index has no export format "doctoc"'],
  ["json -varstring indent 1 kiln.toc", "did you mean indented?"],
  ["./gone.mjs kiln.toc", "cannot load the plugin ./gone.mjs: no such file"],
  ["./words.mjs kiln.toc", "cannot export a table of contents"],
  ["json words.txt", "say which with -kind"],
  ["json kiln.toc kiln.idx", "starts a keyword index, but a table of contents is wanted"],
])("convert %s is refused", (words, message) => {
  expect(convert(words)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
