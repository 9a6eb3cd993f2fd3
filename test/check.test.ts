import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkout, manualPage, scratch } from "./support/commands.ts";

const KILN = "namespace eval kiln {namespace export fire}\n# Fires it.\nproc kiln::fire {cone} {}\n";

test("a drafted page passes the check against its code, until the code changes", () => {
  const { dtp, read } = scratch({ "lib/kiln.tcl": KILN, "next/kiln.tcl": KILN.replace("{cone}", "{cone rate}") });
  expect(dtp("new", "-from", "lib/kiln.tcl", "doc/kiln.man").status).toBe(0);
  expect(read("doc/kiln.man")).toContain("[call [cmd ::kiln::fire] [arg cone]]\nFires it.");
  expect(dtp("check", "-strict", "-against", "lib", "doc").status).toBe(0);
  const { status, stdout } = dtp("check", "-strict", "-json", "-against", "next", "doc");
  expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ file: "doc/kiln.man", rule: "wrong-arguments" }]]);
  expect(dtp("check", "-against", "doc", "doc").stderr).toContain("no Tcl file");
});

test("new takes a file's name for the file to write, and never replaces one", () => {
  const { sh, read } = scratch();
  expect(sh("dtp new doc/kiln.man > /dev/null").status).toBe(0);
  expect(read("doc/kiln.man")).toContain("[manpage_begin kiln n");
  expect(sh("dtp new doc/kiln.man > /dev/null").status).toBe(1);
});

test.each([
  ["> kiln.man", "kiln.man", false],
  ["> other.man", "other.man", true],
  ["| cat > other.man", "other.man", true],
])("new kiln.man %s puts the page there, and nowhere else", (redirection, file, hasHint) => {
  const { sh, read } = scratch();
  const { stdout, stderr } = sh(`dtp new kiln.man ${redirection} && dtp new kiln.man ${redirection} && ls`);
  expect([stdout, stderr.includes("dtp new -out kiln.man kiln")]).toEqual([`${file}\n`, hasHint]);
  expect(read(file)).toContain("[manpage_begin kiln n");
});

test("the library and dtp check read the reader of Markdown only for Markdown", () => {
  const { sh } = scratch({ "a.man": manualPage("a"), "b.md": "[x](gone.md)" });
  const script = `import { createRequire } from "node:module";
    import { checkDocuments } from "${pathToFileURL(join(checkout, "dist", "doctools-node.js"))}";
    const isRead = () => Object.keys(createRequire(process.execPath).cache).some((file) => /markdown-reader/.test(file));
    for (const page of ["a.man", "b.md"]) console.log(checkDocuments([page]).messages.length, isRead());`;
  expect(sh(`node --input-type=module -e '${script}'`).stdout).toBe("0 false\n1 true\n");
  const folder = join(checkout, "dist", "programs", "dtp");
  const holders = readdirSync(folder).filter((part) => readFileSync(join(folder, part), "utf8").includes("parse5"));
  expect(holders).toEqual(["markdown-reader.cjs"]);
});

test.each(["a.man a.man", "doc/b.man doc", "doc/c.md doc", "doc/contents.toc doc", "x.inc a.man", "a.man - < a.man"])(
  "check -out %s keeps its input",
  (words) => {
    const files = {
      "a.man": manualPage("a", "[include x.inc]"),
      "x.inc": "x",
      "doc/b.man": manualPage("b"),
      "doc/c.md": "# C",
      "doc/contents.toc": "[toc_begin a b][toc_end]",
    };
    const { sh, read } = scratch(files);
    expect(sh(`dtp check -out ${words}`)).toMatchObject({ status: 1, stderr: expect.stringContaining("own source") });
    expect(Object.keys(files).map(read)).toEqual(Object.values(files));
  },
);

test("a page before its format is converted, or gets a hint", () => {
  const { dtp } = scratch({ "kiln.man": manualPage("kiln", "Slowly.") });
  expect(dtp("doc", "kiln.man", "text").stdout).toContain("Slowly.");
  expect(dtp("doc", "kiln.man", "txet").stderr).toContain("name the format first");
});

test("TEPAM's HTML gets its style sheet, unless there is one", () => {
  const { dtp, read } = scratch({ "a.tcl": "tepam::procedure a {} {}", "own/tepam_doc_stylesheet.css": "p {}" });
  for (const folder of ["new", "own"])
    dtp("tepam", "generate", "-format", "HTML", "-out", `${folder}/a.html`, "a.tcl", "a");
  expect(read("own/tepam_doc_stylesheet.css")).toBe("p {}");
  expect(read("new/tepam_doc_stylesheet.css")).toBe(dtp("tepam", "style").stdout);
  for (const [, name] of read("new/a.html").matchAll(/class="(\w+)"/g))
    expect(read("new/tepam_doc_stylesheet.css")).toContain(`.${name}`);
});

test.each(["dtp", "dtplite"])("%s starts without the checks and the reader of Markdown", (name) => {
  const program = readFileSync(join(checkout, "dist", "programs", name, "main.cjs"), "utf8");
  const parts = ["manpage_begin", "markdown-habit", "no-such-command", "markdownToHast"];
  expect(parts.filter((part) => program.includes(part))).toEqual(["manpage_begin"]);
});

test("a faulty formula gets its cause, in one line", () => {
  const { dtp } = scratch({ "a.md": "$$\n\\nosuch{x}\n$$\n" });
  expect(dtp("check", "a.md").stdout).toMatch(/^a\.md:1:1: warning: this formula .*\\nosuch at position \d+$/m);
});
