import { readFileSync } from "node:fs";
import { join } from "node:path";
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
  const { dtp, read } = scratch();
  expect(dtp("new", "doc/kiln.man")).toMatchObject({ status: 0, stdout: "" });
  expect(read("doc/kiln.man")).toContain("[manpage_begin kiln n");
  expect(dtp("new", "doc/kiln.man").status).toBe(1);
});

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
