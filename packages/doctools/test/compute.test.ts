import { describe, expect, test } from "vitest";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { hasTclPackage } from "../../tooling/oracles.mjs";
import { Batch, convert, DocumentError, memoryFiles, parse, tryParse } from "../src/index.ts";
import { CASES } from "./contexts.ts";
import { faults, page, sketch } from "./pages.ts";

const body = (text, options) => sketch(parse("page", page(text), options).children[0].children.slice(1));

/** The HTML of each page, or null if tcllib refuses it. Without `isFresh`, the pages share their variables. */
const byTcllib = (pages, isFresh) =>
  tclResults(
    `package require doctools
     if {${isFresh}} {catch {renderer destroy}}
     if {[info commands ::renderer] eq ""} {doctools::new ::renderer -format html}
     renderer format [lindex $args 0]`,
    pages.map((text) => [text]),
  );

function byUs(text) {
  try {
    return String(convert(text, "html"));
  } catch (error) {
    if (error instanceof DocumentError) return null;
    throw error;
  }
}

/** The words of a page, with the classes of its phrases. */
const reading = (html) =>
  html
    ?.replace(/<!--.*?-->|<head>.*<\/head>/gs, "")
    .replace(/<\w+ class="(arg|cmd|const|method|option|package|term|var)">/g, "$1:")
    .replace(/<\/?(?:a|b|i|em|span)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replaceAll("&quot;", '"')
    .replace(/\s+/g, " ");

/** What manuals do with Tcl. */
const IDIOMS = [
  "[vset V 1.12.3][vset S [join [lrange [split [vset V] .] 0 1] .]]Version [vset S], [package kiln[string map {. {}} [vset S]]]",
  `[proc options {table} {
     set out [list_begin options]
     foreach {name value text} $table {append out [opt_def -$name [arg $value]] [subst $text] \\n}
     append out [list_end]
   }][options {cone n {See [cmd fire].} hold minutes {At most [expr {4 * 60}].}}]`,
  '[list_begin definitions][join [lmap m {get set} {string cat [call [arg obj] [method $m]] "Does $m."}] \\n][list_end]',
  "[example [string map {@ \\\\ <<  \\[ >> \\]} {fire <<cone 6>> @\n -hold 10}]]",
  '[vset TK 0][if {[vset TK]} {emph Tk} else {return "no [const Tk]"}] [expr {[vset TK] ? "a" : [cmd b]}]',
  "[array set d {low 04 high 10}; list][join [lmap k [lsort [array names d]] {format {%s=%s} [var $k] [const $d($k)]}] {, }]",
  "[proc rfc n {return [uri http://example.org/$n [format {RFC %04d} $n]]}]See [rfc 822].",
  "[proc emph t {return <[const [string toupper $t]]>}][emph hot]",
  "[if {[catch {vset CONE}]} {vset CONE 6}][vset CONE] [catch {vset CONE}] [catch {include local.inc}]",
  "[set d [dict create a 1 b 2]; set o {}; dict for {k v} $d {append o [para] [term $k] : $v}; set o]",
  "[regsub -all {`([^`]*)`} {use `a` or `b`} {[const \\1]} t; subst $t]",
  "[switch -glob unix {win* {cmd dir} default {cmd ls}}] [string repeat - 5] [format %c 65][subst \\x42]",
  "[proc n {} {global count; incr count}][set count 0; list][section [concat Step [n]]]a[section [concat Step [n]]]b",
  "[proc m {name args} {call [arg w] [method $name] {*}[lmap a $args {arg $a}]}][list_begin definitions][m put k v]x[list_end]",
  "[proc m args {eval [linsert $args 0 call [cmd kiln]]}][list_begin definitions][m [method a] [opt [arg b]]]x[list_end]",
];

describe.skipIf(!hasTclPackage("doctools"))("as in tcllib", () => {
  test("every markup command is taken in every context, and its text is shown", () => {
    const theirs = byTcllib(
      CASES.map(({ text }) => text),
      false,
    );
    const shows = (html) => reading(html).includes("zork");
    const taken = CASES.map((one, index) => ({ ...one, theirs: theirs[index] })).filter((one) => one.theirs);
    expect(taken.length).toBeGreaterThan(CASES.length / 2);
    const differing = taken.filter(({ context, name, text, theirs }) => {
      const ours = byUs(text);
      // tcllib lists a section, or a comment's keywords, even where the page does not have them.
      const isPhantom = context === "comment" || (context === "unused vset" && name.endsWith("section"));
      return ours === null || (shows(theirs) && !shows(ours) && !isPhantom);
    });
    expect(differing.map(({ context, name }) => `[${name}] in ${context}`)).toEqual([]);
  }, 120_000);

  test("pages that compute read the same", () => {
    const pages = IDIOMS.map((text) => page(text, "[titledesc Firing][moddesc Pottery]"));
    const theirs = byTcllib(pages, true);
    expect(IDIOMS.filter((_, index) => theirs[index] === null)).toEqual([]);
    expect(pages.map((text) => reading(byUs(text)))).toEqual(theirs.map(reading));
  }, 60_000);
});

test.each([
  ["[set a [cmd x]; lindex [list $a b] 0]", "paragraph(cmd(x))"],
  ["[subst {a [emph [string toupper b]]}]", "paragraph(a emph(B))"],
  ["[join [lreverse [list [arg a] [opt [arg b]]]]]", "paragraph(opt(arg(b)) arg(a))"],
  ["[proc emph t {const $t}][emph a]", "paragraph(const(a))"],
  ["[proc para {} {}]a[para]b", "paragraph(ab)"],
])("%s keeps its markup", (source, expected) => {
  expect(body(source)).toBe(expected);
});

test("an include's procedures and variables serve the page, and those of the next page with a warning", () => {
  const files = memoryFiles({ "defs.inc": "[proc unit n {return $n$::unit}][set unit [const C]; list]" });
  const batch = new Batch();
  expect(body("[include defs.inc][unit 9]", { files, batch })).toBe("paragraph(9const(C))");
  expect(faults(page("[unit 9]"), { batch })).toEqual(Array(2).fill("3:1 warning leaked-variable"));
});

describe("a command that is not run", () => {
  test.each([
    ["[example_begin]a-[pid][example_end]", "a-[pid]"],
    [
      "[example_begin][clock format [clock seconds] -format $f][example_end]",
      "[clock format [clock seconds] -format $f]",
    ],
    ["[example_begin][llength [glob *]][example_end]", "[llength [glob *]]"],
    ['[example "cd [pwd]"]', "cd [pwd]"],
  ])("is shown in %s", (source, shown) => {
    expect(body(source)).toBe(`example(${shown})`);
    expect(faults(page(source))).toEqual([expect.stringMatching(/^3:\d+ warning shown-as-written$/)]);
  });

  test("is an error elsewhere", () => {
    expect(faults(page("[example_begin][example_end] [pid]"))).toEqual(["3:30 error unknown-command"]);
  });
});

test.each(["[while 1 {}]", "[string repeat x 9999999999]", "[while 1 {append a [para]}]", "[catch {for {} 1 {} {}}]"])(
  "%s is refused at its place",
  (source) => {
    expect(faults(page(`a ${source}`))).toEqual(["3:3 error limit"]);
  },
);

test("offsets count in the text as it was given", () => {
  const text = page("a\n[emph x]").replaceAll("\n", "\r\n");
  const { start, end } = parse("page", text).children[0].children[1].children[1].position;
  expect(text.slice(start.offset, end.offset)).toBe("[emph x]");
});

test("a message is named after the include that has the fault", () => {
  const files = memoryFiles({ "b.inc": "\n\n\n[exec x]" });
  const { file } = tryParse("page", { path: "k.man", value: page("[include b.inc]") }, { files });
  expect(String(file.messages[0])).toMatch(/^b\.inc:4:1/);
});

test("[namespace] is markup with one argument, and Tcl's with a subcommand", () => {
  const helpers =
    "[namespace eval doc {variable n 0; proc next {} {variable n; namespace [namespace current][incr n]}}]";
  expect(body(`${helpers}[doc::next] [doc::next] [namespace current]`)).toEqual(
    body("[namespace ::doc1] [namespace ::doc2] [namespace current]"),
  );
  expect(() => body("[namespace two words]")).toThrow("takes 1 argument");
});
