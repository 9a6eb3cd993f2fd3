import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { hasOracle } from "../packages/tooling/oracles.mjs";
import { hasChromium, launchChromium } from "./support/browser.ts";
import { builtCommand, checkout, manualPage, scratch } from "./support/commands.ts";

const SUM = "PEG sum (Sum)\nSum <- Digit ('+' Digit)* ;\nleaf: Digit <- [0-9] ;\nSpare <- 'x' ;\nEND;\n";
const ok = { status: 0, stderr: "" };

const appending = (mark) => `export default { label: "Adds ${mark}", needs: "text", gives: "text",
  options: { mark: { description: "What to add.", default: "${mark}" } },
  transform: (text, context) => text + context.option("mark") };`;
const PLAIN = 'export const reader = { label: "Plain", gives: "text", read: (text) => text };';

/** A scratch folder, which is also the home, and the command. */
function project(files = {}, variables = {}) {
  const folder = scratch({
    "sum.peg": SUM,
    "plain.mjs": PLAIN,
    "a.mjs": appending("a"),
    "b.mjs": appending("b"),
    ...files,
  });
  const env = { PATH: process.env.PATH, HOME: folder.path("."), USERPROFILE: folder.path("."), ...variables };
  const page = (line, input = "") =>
    folder.run(process.execPath, [builtCommand("page"), ...line.split(" ").filter(Boolean)], { env, input });
  return { ...folder, page, marks: (line) => page(`-r plain.mjs -w identity ${line}`) };
}

describe("options", () => {
  test("with none, a PEG becomes a pruned Tcl parser, from a file or a pipe", () => {
    const { page, read } = project();
    expect(page("sum.peg sum.tcl")).toMatchObject({ ...ok, stdout: "" });
    expect(read("sum.tcl")).toContain("proc ::sum::parse");
    expect(read("sum.tcl")).not.toContain("Spare");
    expect(page("", SUM).stdout).toBe(read("sum.tcl"));
    expect(page("-w hb sum.peg").stdout).toContain("Spare");
    expect(page("-c peg --package=other - -", SUM).stdout).toContain("package provide other");
  });

  test.each([
    ["-t a.mjs -tr b.mjs", "ab"],
    ["-t a.mjs -p --transform b.mjs --mark 1 -t b.mjs --mark 2 -a -t b.mjs", "21ab"],
    ["-t a.mjs --unknown x --reset -t b.mjs --mark -V", "-V"],
    ["-w missing --unknown x --writer identity -t a.mjs", "a"],
    ["-t a.mjs -c marks.txt --mark 3", "it's3"],
  ])("%s is taken in order", (line, expected) => {
    const { marks } = project({ "marks.txt": "--mark 'it''s'\n-t b.mjs\n" });
    expect(marks(line)).toMatchObject({ ...ok, stdout: expected });
  });

  test.each([
    ["--package x sum.peg", "unknown option --package; a plugin's option goes after the plugin"],
    ["--wirter peg", "did you mean --writer?"],
    ["-w hb --package x sum.peg", 'the writer "hb" has no option --package'],
    ["sum.peg -r", "the option -r needs a value"],
    ["-w mecpu sum.peg", 'the reader "peg" gives a grammar, but the writer "mecpu" needs assembly code'],
    ["-r lemno", 'there is no reader "lemno"; did you mean "lemon"?'],
    ["-r a.mjs", '"a.mjs" is no reader plugin'],
    ["-r gone.mjs", "cannot load the reader gone.mjs: no such file"],
    ["-r old.tcl", "plugins are JavaScript modules"],
    ["-c loop", "a configuration includes itself: loop -> loop"],
    ["gone.peg", "gone.peg: error: cannot read: no such file"],
    ["a b c", '"c" is one file too many'],
    ["--input-encoding klingon sum.peg", 'unknown encoding "klingon"'],
  ])("%s fails with its cause", (line, cause) => {
    const result = project({ "old.tcl": "proc page_rrun {} {}", loop: "-c loop" }).page(line);
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });
    expect(result.stderr.trimEnd().split("\n")).toHaveLength(1);
  });

  test("the first of help and version wins, whatever else is wrong", () => {
    const { page } = project();
    expect(page("--bogus -V -h a b c")).toMatchObject({ ...ok, stdout: expect.stringMatching(/^page \d+\.\d+\.\d+/) });
    expect(page("-t a.mjs -w me -? -V").stdout).toMatch(
      /^usage: page.*Adds a.*--mark value.*The default is \*a\*.*--package/s,
    );
  });

  test("progress, times and the log go to standard error", () => {
    const { page } = project();
    const { stdout, stderr } = page("-P -T -v sum.peg");
    expect(stdout).toBe(page("sum.peg").stdout);
    expect(stderr).toMatch(/^Reading sum.peg.*reader peg: [\d.]+ ms.*removed Spare.*writer me: [\d.]+ ms\n$/s);
    expect(page("-v -q sum.peg")).toMatchObject(ok);
    expect(page("-D -r plain.mjs -w null").stderr).toMatch(/loading the reader .*plain\.mjs/);
  });
});

test("a failed run shows each fault once, and leaves the old output alone", () => {
  const { page, read, list } = project({ "bad.peg": "PEG g (S)\nS <- ('a'?)* / S ;\nEND;", "out/g.js": "old" });
  const { status, stderr } = page("-w js bad.peg out/g.js");
  expect(status).toBe(1);
  expect(stderr.match(/^bad.*?: \w+: \w+ \w+/gm)).toEqual(["bad.peg:2:6: error: loop over"]);
  expect([read("out/g.js"), list("out")]).toEqual(["old", ["g.js"]]);
});

test("plugins are found on the paths, at home and in packages, and are listed", () => {
  const files = {
    "own/one.mjs": appending("1"),
    "shared/one.mjs": appending("hidden"),
    "shared/two.cjs": appending("2").replace("export default", "module.exports ="),
    ".page/plugin/transform/three.mjs": appending("3"),
    ".page/plugin/config/usual.opts": "-t one -t two",
    ".page/plugin/broken.mjs": "export default {",
    "node_modules/page-transform-four/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/page-transform-four/main.js": appending("4"),
    "node_modules/@oven/five/package.json": "{}",
    "node_modules/@oven/five/index.js": appending("5").replace("export default", "exports.transform ="),
    peg: "throw new Error('a file must not stand in for a predefined plugin')",
  };
  const { marks, page } = project(files, { PAGE_TRANSFORM_PLUGINS: "own", PAGE_PLUGINS: `nowhere${delimiter}shared` });
  expect(marks("-c usual -t three -t four -t @oven/five")).toMatchObject({ ...ok, stdout: "12345" });
  expect(page("sum.peg")).toMatchObject(ok);
  expect(page("--list").stdout).toMatch(
    /usual .*Readers.*lemon .*broken +cannot load.*Transforms.*three +Adds 3 .*Writers.*html /s,
  );
});

test("documents are converted, in a predefined format or one's own", () => {
  const { page, dtp } = project({
    "doc/kiln.man": manualPage("kiln", "[include part.inc]"),
    "doc/part.inc": "Fire [emph slowly].",
    "name.mjs": "export function page() { this.compiler = (tree) => tree.name; }",
  });
  const expected = dtp("doc", "-varstring", "header", "TOP", "html", "doc/kiln.man").stdout;
  expect(page("-r doctools -w html --header TOP doc/kiln.man")).toMatchObject({ ...ok, stdout: expected });
  expect(page("-r doctools -w name.mjs doc/kiln.man").stdout).toBe("kiln");
});

test("the JavaScript parser stands alone, and TypeScript knows its symbols", () => {
  const { page, run, write } = project();
  expect(page("-w js sum.peg sum.mjs")).toMatchObject(ok);
  const script = 'import { parse } from "./sum.mjs"; console.log(JSON.stringify(parse("1+2")));';
  expect(JSON.parse(run(process.execPath, ["--input-type=module", "-e", script]).stdout)).toEqual([
    "ALL",
    0,
    2,
    ["Sum", 0, 2, ["Digit", 0, 0], ["", 1, 1], ["Digit", 2, 2]],
  ]);
  write("use.mts", 'import { parse } from "./sum.mjs";\nparse("1")[3][0] === "Digit";\nparse("1")[0] === "Digot";\n');
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { stdout } = run(process.execPath, [
    tsc,
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--lib",
    "es5",
    "use.mts",
  ]);
  expect(stdout).toMatch(/^use\.mts\(3,1\): error TS2367.*\n$/);
});

const SQL = "/usr/share/doc/tcllib/examples/page/sql.peg";

test.skipIf(!hasOracle("tcllib's example grammars", existsSync(SQL)))(
  "tcllib's SQL grammar becomes a Tcl parser, though it is left-recursive",
  () => {
    const { page, run, write } = project();
    expect(page(`${SQL} sql.tcl`)).toMatchObject(ok);
    write("load.tcl", "source sql.tcl; puts [package present sqlite3Parser]");
    expect(run("tclsh", ["load.tcl"])).toMatchObject({ ...ok, stdout: "0.1\n" });
  },
);

test.skipIf(!hasChromium)("the manager and dacceptor run in a browser", async () => {
  const contents = `import { PluginManager } from "./page.js"; import { dacceptor, FiniteAutomaton } from "./grammar.js";
    globalThis.attempt = async (peg) => {
      const manager = new PluginManager();
      await manager.reader("peg");
      await manager.writer("js");
      const url = URL.createObjectURL(new Blob([(await manager.run(peg)).text], { type: "text/javascript" }));
      return [(await import(url)).parse("7"), dacceptor(FiniteAutomaton.fromRegex("+ {S a}").minimize()).accept("aa")];
    };`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: join(checkout, "dist") },
    bundle: true,
    logLevel: "error",
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.addScriptTag({ content: bundle.text });
    expect(await tab.evaluate(`attempt(${JSON.stringify(SUM)})`)).toEqual([
      ["ALL", 0, 0, ["Sum", 0, 0, ["Digit", 0, 0]]],
      true,
    ]);
  } finally {
    await browser.close();
  }
});
