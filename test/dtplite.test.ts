import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { hasTclPackage } from "../packages/tooling/oracles.mjs";
import { builtCommand, manualPage, scratch } from "./support/commands.ts";

const ok = { status: 0, stderr: "" };
const sources = {
  "kiln/kiln.man": manualPage("kiln", "[package glaze] [term oxide] [image oven]", "[keywords heat]"),
  "kiln/art/oven.png": "picture",
  "kiln/part.inc": "[comment {--- !doctools ---}][manpage_begin [vset NAME] n 1]",
  "glaze/deep/glaze.txt": manualPage("glaze", "[cmd kiln]", "[keywords oxide {heat work}]"),
  "s.css": "b {}",
};
const links = (html) => [...html.matchAll(/(?:href|src)="([^#][^"]*)"/g)].map(([, address]) => address);

test("one file goes to a file, a directory or standard output", () => {
  const { dtplite, read } = scratch({ "a.man": manualPage("a"), "out/keep": "" });
  const { stdout } = dtplite("-o", "-", "nroff", "a.man");
  dtplite("-o", "a.n", "nroff", "a.man");
  dtplite("-o", "out", "-ext", "3", "nroff", "a.man");
  expect(stdout).toContain(".TH");
  expect([read("a.n"), read("out/a.3")]).toEqual([stdout, stdout]);
});

test("validate needs no output", () => {
  const { dtplite } = scratch({ "a.man": manualPage("a"), "b.man": manualPage("b", "[oops]") });
  expect(dtplite("validate", "a.man")).toMatchObject({ ...ok, stdout: "" });
  expect(dtplite("validate", ".")).toMatchObject({ status: 1, stderr: expect.stringMatching(/^b\.man:3:1: error/) });
});

test("a directory gets its tocs, index, images, style sheet and buttons", () => {
  const { dtplite, list, read } = scratch({ ...sources, head: "HEAD", foot: "FOOT" });
  const toc = "[toc_begin a b][item kiln.man k d][toc_end]";
  const options = [
    "-style",
    "s.css",
    "-header",
    "head",
    "-footer",
    "foot",
    "-nav",
    "Up",
    "../up.html",
    "-post+toc",
    "More",
    toc,
  ];
  expect(dtplite("-o", "out", ...options, "-postnav", "Web", "https://example.org", "html", "kiln")).toMatchObject(ok);
  expect(list("out")).toEqual([
    ".idxdoc",
    ".toc0doc",
    ".tocdoc",
    "files/kiln.html",
    "image/oven.png",
    "index.html",
    "s.css",
    "toc.html",
    "toc0.html",
  ]);
  const page = read("out/files/kiln.html");
  expect(page).toMatch(/HEAD.*kiln\(n\) 1 kiln.*FOOT/s);
  expect(links(page)).toEqual([
    "../s.css",
    "../../up.html",
    "../toc.html",
    "../index.html",
    "../toc0.html",
    "https://example.org",
    "../image/oven.png",
    "../index.html#heat",
  ]);
  expect(links(read("out/toc0.html"))).toContain("files/kiln.html");
});

test("a batch reports every faulty page, writes the others, and leaves out what is excluded", () => {
  const pages = {
    "d/a.man": manualPage("a", "[x]"),
    "d/b.man": manualPage("b"),
    "d/c.man": manualPage("c", "[y]"),
    "d/old/e.man": manualPage("e"),
  };
  const { dtplite, list } = scratch(pages);
  const result = dtplite("-o", "out", "-exclude", "*/old/*", "latex", "d");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/a\.man:3:1.*c\.man:3:1/s) });
  expect(list("out")).toEqual(["files/b.latex"]);
});

test("an option that the format cannot honour is refused", () => {
  const result = scratch(sources).dtplite("-o", "-", "-style", "s.css", "text", "kiln/kiln.man");
  expect(result).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("-style cannot be used with the text format"),
  });
});

test("merging links packages together, and forgets a page that is gone", () => {
  const { dtplite, read, write, path } = scratch(sources);
  const merge = (module) => expect(dtplite("-merge", "-o", "out", "html", module)).toMatchObject(ok);
  ["kiln", "glaze", "kiln"].forEach(merge);
  expect(links(read("out/kiln/files/kiln.html"))).toEqual(
    expect.arrayContaining(["../../glaze/files/deep/glaze.html", "../../index.html#oxide"]),
  );
  expect(links(read("out/toc.html"))).toEqual([
    "index.html",
    "glaze/toc.html",
    "glaze/files/deep/glaze.html",
    "kiln/toc.html",
    "kiln/files/kiln.html",
  ]);

  rmSync(path("glaze/deep/glaze.txt"));
  write("glaze/new.man", manualPage("new"));
  merge("glaze");
  for (const name of [".toc", ".idx", ".xrf", "index.html"]) expect(read(`out/${name}`)).not.toMatch(/oxide|deep/);
});

test("damaged merge state is refused and left alone", () => {
  const { dtplite, read } = scratch({ ...sources, "out/.xrf": "a {b" });
  expect(dtplite("-merge", "-o", "out", "html", "kiln")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("out/.xrf:1:1: error"),
  });
  expect(read("out/.xrf")).toBe("a {b");
});

const original = (folder, words) =>
  spawnSync("tclsh", {
    cwd: folder,
    input: `if {[catch {package require dtplite}]} {exit 2}; exit [dtplite::do {${words}}]\n`,
  });

test.skipIf(!hasTclPackage("dtplite"))("tcllib's dtplite and ours go on from each other's merge state", () => {
  const { dtplite, read, path } = scratch(sources);
  expect(original(path(""), "-merge -o out html kiln").status).toBe(0);
  expect(dtplite("-merge", "-o", "out", "html", "glaze")).toMatchObject(ok);
  expect(links(read("out/glaze/files/deep/glaze.html"))).toContain("../../../kiln/files/kiln.html");
  expect(original(path(""), "-merge -o out html kiln").status).toBe(0);
  expect(links(read("out/kiln/files/kiln.html"))).toContain("../../glaze/files/deep/glaze.html");
  expect(read("out/index.html")).toContain("heat work");
});

test.skipIf(process.platform !== "linux")("a slow batch shows progress on a terminal, and only there", () => {
  const slow =
    "export default { page() { this.compiler = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200); } };";
  const { run, dtplite } = scratch({ "slow.mjs": slow, "d/a.man": manualPage("a"), "d/b.man": manualPage("b") });
  expect(run("script", ["-qec", `node '${builtCommand("dtplite")}' -o out slow.mjs d`, "/dev/null"]).stdout).toContain(
    "[2/2]",
  );
  expect(dtplite("-o", "out", "slow.mjs", "d")).toMatchObject(ok);
});

test("@TITLE@ in the header is the title of each page, toc and index", () => {
  const { dtplite, read } = scratch({
    "doc/a.man": manualPage("a", "", "[moddesc {$& <b>}][keywords k]"),
    top: "(@TITLE@)",
  });
  dtplite("-o", "out", "-header", "top", "html", "doc");
  const titles = ["files/a", "toc", "index"].map((name) => /<body>\s*\((.*)\)/.exec(read(`out/${name}.html`))[1]);
  expect(titles).toEqual(["a - $&amp; &lt;b&gt;", "Table Of Contents", "Keyword Index -- doc"]);
});

test("an image goes to image/NAME, whatever earlier runs left, unless another in use has that name", () => {
  const { dtplite, list, read, write } = scratch({
    "a.man": manualPage("a", "[image curve] [image one/logo] [image two/logo]"),
    "figs/curve.png": "old",
    "one/logo.png": "1",
    "two/logo.png": "2",
  });
  for (const output of ["doc", "."]) dtplite("-o", output, "html", ".");
  write("figs/curve.png", "new");
  for (const output of ["md", "."]) expect(dtplite("-o", output, "markdown", ".")).toMatchObject(ok);
  expect(list("md/image")).toEqual(["curve.png", "logo.png", "two/logo.png"]);
  expect([read("md/image/curve.png"), read("image/curve.png")]).toEqual(["new", "new"]);
});

test("the output may hold the sources, and buttons are dropped where there is no header", () => {
  const { dtplite, list } = scratch({ "doc/a.man": manualPage("a") });
  expect(dtplite("-o", "doc", "-nav", "Up", "..", "-ext", "n", "nroff", ".")).toMatchObject(ok);
  expect(list("doc/files")).toEqual(["doc/a.n"]);
});

test("the main toc has a level of modules only once there are two", () => {
  const { dtplite, read } = scratch(sources);
  const tocs = ["kiln", "glaze"].map((module) => dtplite("-merge", "-o", "out", "html", module) && read("out/.tocdoc"));
  expect(tocs.map((toc) => toc.includes("division_start"))).toEqual([false, true]);
});

test("an asynchronous format converts each page in its turn, and its failure is that page's alone", () => {
  const format = `let count = 0;
    export default { extension: "x", page() { this.compiler = () => String(count);
      return async (page) => { count++; await new Promise(setImmediate); if (page.name === "b") throw new Error("no"); }; } };`;
  const pages = Object.fromEntries(["a", "b", "c"].map((name) => [`doc/${name}.man`, manualPage(name)]));
  const { dtplite, dtp, read } = scratch({ ...pages, "f.mjs": format });
  expect(dtplite("-o", "out", "./f.mjs", "doc")).toMatchObject({
    status: 1,
    stderr: "doc/b.man: error: the f format failed: no\n",
  });
  expect([read("out/files/a.x"), read("out/files/c.x"), dtp("doc", "./f.mjs", "doc/a.man").stdout]).toEqual([
    "1",
    "3",
    "1",
  ]);
});
