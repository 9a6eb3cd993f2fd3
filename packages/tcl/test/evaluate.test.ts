import { describe, expect, test } from "vitest";
import { Budget, BudgetError, Completion, createInterpreter, quoteWord } from "../src/index.ts";
import { randomScripts, TOPICS } from "./random-scripts.ts";
import { hasTclsh, tclResults } from "./tclsh.ts";

const SEED = Number(process.env.SEED ?? 1);

const evaluate = (script, size = 50_000_000) => createInterpreter(new Budget(size)).evaluate(script);

/** The result of a script as the body of a procedure, or null for an error. */
function result(script) {
  try {
    return evaluate(`set script ${quoteWord(script)}; apply {{} {eval $::script}}`);
  } catch (thrown) {
    if (thrown instanceof Completion) return null;
    throw thrown;
  }
}

function differences(scripts) {
  const expected = tclResults(
    "unset -nocomplain ::x; apply {{} {eval [uplevel 1 {lindex $args 0}]}}",
    scripts.map((script) => [script]),
  );
  expect(expected.filter((value) => value !== null).length).toBeGreaterThan(scripts.length / 2);
  return scripts
    .map((script, index) => ({ script, ours: result(script), tclsh: expected[index] }))
    .filter(({ ours, tclsh }) => ours !== tclsh);
}

describe.skipIf(!hasTclsh)("results equal tclsh's", () => {
  test.each(TOPICS)("for random scripts on %s", (topic) => {
    expect(differences(randomScripts(topic, 1000, SEED))).toEqual([]);
  });

  test("for namespaces", () => {
    const scripts = [
      "namespace eval ::a {variable v 3; proc f x {variable v; incr v $x}}; list [a::f 1] [::a::f 2] $a::v",
      "namespace eval ::b {proc list x {::list in $x}; proc f {} {list [namespace current]}}; list [b::f]",
      "namespace eval ::c::d {set w 1; proc f {} {tailcall g}; proc g {} {set ::c::d::w}}; c::d::f",
      "set ::old 1; namespace eval ::e {set old 2; set new 3}; list $::old $::e::new [info exists ::new]",
      "set ::v 1; namespace eval ::f {variable v 2; variable t; set t(1) $v}; list $::v [array get f::t]",
      "namespace eval ::g {namespace eval h {proc f {} {namespace current}}}; list [g::h::f] [namespace exists g::h] [namespace exists h]",
      "namespace eval ::i {proc f {} {}; variable v 1; rename f g}; list [info procs ::i::*] [info vars ::i::*] [info commands i::?]",
      "namespace eval ::j {variable v 5; namespace export *}; apply {{} {variable v; set v} ::j}",
      "set local 1; namespace eval ::k {info exists local}",
      "namespace eval ::l {variable v 1}; global l::v; set v",
      "lmap n {a ::a a::b ::a:::b a:: {}} {list [namespace qualifiers $n] [namespace tail $n]}",
    ];
    expect(differences(scripts)).toEqual([]);
  });

  test("for procedures, levels and the messages that scripts catch", () => {
    const caught = [
      "set nope",
      "set a(1) 1; set a",
      "set a 1; set a(1)",
      "set a(1) 1; set a(2)",
      "nope",
      "lindex {a b} x",
      "incr n x",
      "expr {1 / 0}",
      'expr {"a" + 1}',
      "expr {1.5 % 2}",
      "expr {sqrt(-1)}",
      "llength \\{",
      "dict get {a 1} b",
      "lrange a",
      "proc p {a {b 1} args} {}; p",
      "string repeat a",
      "if {{a}} {}",
      "format %d x",
      "unset nope",
      "apply {{} break}",
    ].map((script) => `catch ${quoteWord(script)} message; set message`);
    const scripts = [
      "proc f n {expr {$n < 2 ? 1 : $n * [f [expr {$n - 1}]]}}; f 200",
      "proc f {n {sum 0}} {if {!$n} {return $sum}; tailcall f [expr {$n - 1}] [incr sum $n]}; f 50",
      "proc f {} {global g; variable h 2; set g 1}; f; list $::g $::h",
      "proc f name {upvar $name v; set v(k) 1; unset v; set v 2}; f w; set w",
      "proc f {} {foreach n {p q} {upvar 1 $n v; set v $n}}; f; list $p $q",
      "proc f {} {return -level 2 deep}; proc g {} {f; return shallow}; g",
      "proc f {a {b 7}} {info level 0}; list [f 1] [info args f] [info body f] [info default f b d] $d [info procs f]",
      "proc f {} {return 1}; rename f f2; list [f2] [catch f] [rename f2 {}] [info commands f2]",
      "proc tcl::mathfunc::twice x {expr {2 * $x}}; expr {twice(4)}",
      "interp alias {} up {} string toupper; up a",
      "catch {return -code error -errorcode {A B} no} m o; list $m [dict get $o -code] [dict get $o -level] [dict get $o -errorcode]",
      "catch {error a b {C D}} m o; catch {apply {{m o} {return -options $o $m}} $m $o} m; list $m $::errorCode",
      "try {expr {1 / 0}} trap {ARITH DIVZERO} {} {list caught}",
      'list [info complete {a \\{}] [info complete "a \\{"] [info complete {a [b}] [info tclversion]',
      `set {a b} 1; set i 0; set c(0,x) 2; set {c(a b)} 3; list \${a b} $c($i,[list x]) $c(a b) \${c(0,x)}`,
      "list [expr {2 ** 200}] [expr {10.0 ** 22}] [expr {pow(10, -5)}] [expr {1 / 3.0}] [expr {1e308 * 10}] [expr {0x10 eq 16}]",
      "for {set i 0} {$i < 40} {incr i} {set t(key$i) $i}; array names t",
    ];
    expect(differences([...caught, ...scripts])).toEqual([]);
  });
});

test("no command cuts a character in two", () => {
  expect(
    evaluate("list [string length a😀] [string reverse a😀] [string index 😀b 1] [split a😀 {}] [string first b 😀b]"),
  ).toBe("2 😀a b {a 😀} 1");
});

test.each([
  "open x",
  "exec ls",
  "source x",
  "socket a 1",
  "clock seconds",
  "pid",
  "pwd",
  "glob *",
  "after 1",
  "puts a",
  "file exists .",
  "info hostname",
  "info script",
  "interp create",
  "encoding system",
  "expr {rand()}",
  "toString",
  "__proto__",
])("%s does not exist", (script) => {
  expect(createInterpreter(new Budget(1e6)).attempt(() => evaluate(script))).toMatchObject({ kind: "unavailable" });
});

describe("the budget", () => {
  test.each([
    "while 1 {}",
    "while 1 {catch {while 1 {}}}",
    "try {while 1 {}} finally {return fine}",
    "proc p {} {p}; p",
    "proc p {} {catch p; catch p}; p",
    "set s {eval $s}; eval $s",
    "string repeat x 99999999999",
    "lrepeat 99999999999 x",
    "set s x; while 1 {append s $s}",
    "set s x; while 1 {set s $s$s}",
    "set s \\{; while 1 {set s [list $s\\{]}",
    "set s x; while 1 {set s [string map {x xx} $s]}",
    "regsub -all . [string repeat x 3000] [string repeat & 3000]",
    "join [lrepeat 3000 x] [string repeat y 3000]",
    "format [string repeat {%1$9999s} 9999] x",
    "format %.9999999f 1",
    "expr {9 ** 9 ** 9}",
    "expr {1 << 99999999999}",
    "set n 3; while 1 {set n [expr {$n * $n}]}",
    "incr n [string repeat 9 100000]",
    "regexp {^(a*)*(a*)*(a*)*\\1\\2\\3b} [string repeat a 301]b",
    "regexp {((a{200}){200})+b} [string repeat a 100000]",
    "regexp {(?=.*x)y|z} [string repeat a 5000]y[string repeat y 5000]",
    "string match *[string repeat a 5000]b [string repeat a 50000]",
    "string last [string repeat a 5000]b [string repeat a 50000]",
  ])("stops %s", (script) => {
    expect(() => evaluate(script, 2_000_000)).toThrow(BudgetError);
  });

  test("has room for a table of some thousand rows", () => {
    const script = `
      for {set i 0} {$i < 3000} {incr i} {lappend rows [list row$i [expr {$i * $i}]]}
      for {set i 0} {$i < 300} {incr i} {dict set seen [lindex $rows $i 0] 1}
      foreach row [lsort -integer -decreasing -index 1 $rows] {append text [format "%-8s %8d\\n" {*}$row]}
      list [dict size $seen] [regexp -all -line {^row\\d+} $text]`;
    expect(evaluate(script)).toBe("300 3000");
  });
});
