import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasProgram, hasTclPackage } from "../packages/tooling/oracles.mjs";
import { builtCommand, checkout, manualPage, scratch } from "./support/commands.ts";

const TCLLIBPATH = `{${join(checkout, "dist", "tcl")}}`;
const PRELUDE = `proc page {body} {return "\\[manpage_begin a n 1\\]\\[description\\]\\n$body\\n\\[manpage_end\\]"}
proc links {html} {lmap {_ url} [regexp -all -inline {(?:href|src)="([^#][^"]*)"} $html] {set url}}\n`;

/** Runs a script that must succeed, and gives the lines that it prints. */
function tcl(script, files = {}, env = {}) {
  const folder = scratch({ ...files, "script.tcl": PRELUDE + script });
  const { status, stdout, stderr } = folder.run("tclsh", ["script.tcl"], {
    env: { ...process.env, LC_ALL: "C.UTF-8", TCLLIBPATH, ...env },
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return { ...folder, lines: stdout.trimEnd().split("\n") };
}

describe.skipIf(!hasProgram("tclsh"))("the Tcl packages", () => {
  test.each([
    "doctools",
    "doctools 1.2",
    "-exact doctools 1.5.6",
    "doctools 1.4-1.6",
    "dtplite 1.0.5",
    "-exact doctools::idx 1.1",
  ])("package require %s gives ours", (request) =>
    expect(tcl(`package require ${request}; puts [namespace exists ::tcllib_ts]`).lines).toEqual(["1"]),
  );

  test.skipIf(!hasTclPackage("doctools"))("objects answer as tcllib's do", () => {
    const script = `package require doctools; package require doctools::toc 1; package require doctools::idx 1
      puts [doctools::new d -format html -file out/a/a.html -ibase doc/a.man -module m]
      puts [list [d configure] [d cget -file] [d configure -module]]
      d setparam xref {{glaze g top}}; d map g out/b/g.html; d img pic.png doc/art.png out/image/p.png
      d setparam header {<u>@TITLE@</u>}
      set html [d format [page {[include part.inc] [image pic] [strong x]}]]
      puts [list [links $html] [regexp {<u>a - </u>} $html] [file exists out/image/p.png] [d warnings]]
      d configure -deprecated 1; d format [page {[strong x] [vset V 7]}]; puts [llength [d warnings]]
      puts [regexp {<p>7} [d format [page {[vset V]}]]]
      d configure -format html; puts [regexp {<u>} [d format [page x]]]
      foreach bad {{d setparam no 1} {d configure -format no} {d cget -no} {d search no} {d no} {doctools::new d}} {puts [catch $bad]}
      puts [d cget -format]
      namespace eval kiln {doctools::toc::new t -format html; t map a x/a.html}
      puts [links [t format {[toc_begin a b][item a b c][toc_end]}]]
      doctools::idx::new i -format html; i setparam kwid {k own}
      puts [regexp {name="own"} [i format {[index_begin a b][key k][manpage a b][index_end]}]]
      d destroy; rename i {}; puts [list [info commands d] [doctools::idx::new i] [i parameters]]`;
    const files = { "doc/part.inc": "[cmd glaze]", "doc/art.png": "picture" };
    expect(tcl(script, files).lines).toEqual(tcl(script, files, { TCLLIBPATH: "" }).lines);
  });

  test("an object made in a namespace answers there and globally, until either command goes", () => {
    const script = `package require doctools
      namespace eval kiln {doctools::new d -module m}
      puts [list [d cget -module] [kiln::d cget -module]]
      rename d e; e destroy; puts <[info commands e][info commands kiln::*]>
      namespace eval kiln {doctools::new d}; namespace delete kiln; puts <[info commands d]>`;
    expect(tcl(script).lines).toEqual(["m m", "<>", "<>"]);
  });

  test("dtplite::do follows cd, passes on warnings and output, and throws faults", () => {
    const { lines, read } = tcl(
      `package require dtplite
      dtplite::print-via {lappend heard}
      puts [dtplite::do {-o a.n nroff a.man}]
      cd sub
      puts [catch {dtplite::do {validate a.man}} message][lindex [split $message \\n] 0]
      dtplite::do {-o - list ../a.man}
      puts [lindex $heard 0][regexp deprecated $heard]`,
      { "a.man": manualPage("a", "[strong x]"), "sub/a.man": manualPage("b", "[oops]") },
    );
    expect(lines).toEqual([
      "0",
      "1a.man:3:1: error: unknown command [oops]",
      expect.stringMatching(/^manpage /),
      "stderr1",
    ]);
    expect(read("a.n")).toContain(".TH");
  });

  test.each(["C.UTF-8", "C"])("text and names beyond ASCII come through with LC_ALL=%s", (locale) => {
    const text = "Größe € 日本 🔥";
    const { read } = tcl(
      `package require dtplite
      set name [glob *.man]
      foreach format {html markdown} {
        doctools::new $format -format $format
        set out [open a.$format w]; puts $out [$format format [read [open $name]]]; close $out
      }
      dtplite::do [list -o a.text text $name]`,
      { "größe.man": manualPage("a", `${text} [include b.inc]`), "b.inc": "ŝ" },
      { LC_ALL: locale },
    );
    for (const format of ["html", "markdown", "text"]) expect(read(`a.${format}`)).toContain(`${text} ŝ`);
  });

  test("one child serves all calls, is replaced if it dies, and ends with its caller", () => {
    // The child shares standard error, so one that stayed behind would keep this call from returning.
    const { lines } = tcl(
      `package require doctools
      doctools::new d -format ./pid.mjs; doctools::new e -format ./pid.mjs
      puts [set first [d format [page x]]]; puts [e format [page [string repeat "word " 40000]]]
      exec sh -c "kill -9 $first"
      puts [d format [page x]]
      puts [d format [page x]]`,
      {
        "pid.mjs":
          "export default { page() { setInterval(() => {}, 1000); this.compiler = () => String(process.pid); } };",
      },
    );
    expect([lines[1], lines[3]]).toEqual([lines[0], lines[2]]);
    expect(lines[2]).not.toBe(lines[0]);
  });

  test("search finds a format, which may be asynchronous, may print, and may end the engine", () => {
    const format = `export default { parameters: ["end"], page({ parameters }) {
      if (parameters.end) process.exit(1);
      console.log("noise"); this.compiler = (page) => page.name; return async (page) => page; } };`;
    const { lines } = tcl(
      `package require doctools
      doctools::search own; doctools::new d -format name; puts [d format [page x]]
      d setparam end 1; catch {d format [page x]} message; puts $message
      d configure -format list; puts [lindex [d format [page x]] 0]`,
      { "own/fmt.name.mjs": format },
    );
    expect(lines).toEqual(["noise", "a", "the engine of tcllib-ts failed: it ended before it answered", "manpage"]);
  });

  test.skipIf(!hasTclPackage("doctools"))("a format in Tcl is handed to tcllib", () => {
    const engine = `foreach name {initialize shutdown setup varset manpage_begin description manpage_end} {proc fmt_$name args {}}
      proc fmt_numpasses {} {return 1}; proc fmt_listvariables {} {return tone}
      proc fmt_plain_text text {string toupper $text}; proc fmt_postprocess text {string trim $text}`;
    const script =
      "package require doctools; doctools::new d; d search .; d configure -format loud; puts [d parameters]; puts [d format [page hi]]";
    expect(tcl(script, { "fmt.loud": engine }).lines).toEqual(["tone", "HI"]);
  });

  test("tcl-path suits TCLLIBPATH when the folder's name has spaces", () => {
    const { path, run } = scratch();
    for (const part of ["bin", "programs", "tcl"])
      cpSync(join(checkout, "dist", part), path(`my tools/${part}`), { recursive: true });
    const { stdout } = run(path("my tools/bin/dtp.cjs"), ["tcl-path"]);
    const script = "package require doctools; doctools::new d -format text; puts [d format [page x]]";
    expect(tcl(script, {}, { TCLLIBPATH: stdout.trim() }).lines.join()).toContain("tcllib-ts");
  });

  test("tclsh runs a command, or sources it, through a link and with any arguments", () => {
    const { path, run } = scratch({
      "a.man": manualPage("a"),
      "build.tcl": "set argv {list a.man -}; source mpexpand",
    });
    for (const name of ["dtplite", "mpexpand"]) symlinkSync(builtCommand(name), path(name));
    const converted = run("tclsh", ["dtplite", "-nav", "<< back", "|", "-o", "-", "html", "-"], {
      input: manualPage("b"),
    });
    expect(converted).toMatchObject({ status: 0, stdout: expect.stringContaining('<a href="|">&lt;&lt; back</a>') });
    expect(run("tclsh", ["mpexpand", "html", "none.man", "-"])).toMatchObject({
      status: 1,
      stderr: "none.man: error: cannot read: no such file or directory\n",
    });
    expect(run("tclsh", ["build.tcl"]).stdout).toMatch(/^manpage /);
    expect(run(process.execPath, ["--preserve-symlinks-main", "dtplite", "--version"]).status).toBe(0);
  });
});
