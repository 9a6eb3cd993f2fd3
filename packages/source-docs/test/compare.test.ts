import { describe, expect, test } from "vitest";
import { calls, page, warnings } from "./support.ts";

const KILN = `namespace eval ::kiln {
  namespace export fire cool
  proc fire {cone {hold 10}} {}
  proc Log args {}
}
proc ::kiln::cool {rate args} {}`;
const FIRE = "[cmd ::kiln::fire] [arg cone]";
const COOL = "[cmd ::kiln::cool] [arg rate]";

describe("commands", () => {
  test("a typo gets the nearest name, and the command is then undocumented", () => {
    expect(warnings(KILN, calls("[cmd ::kiln::fier] [arg cone]", COOL))).toEqual([
      "kiln.man:4 the code has no command ::kiln::fier; did you mean ::kiln::fire?",
      "kiln.tcl:3 ::kiln::fire is exported, but is on no page",
    ]);
  });

  test.each([
    ["[cmd kiln::glaze]", "command kiln::glaze"],
    ["[cmd ::klin::fire]", "command ::klin::fire; did you mean ::kiln::fire?"],
    ["[cmd coool] [arg rate]", "command coool; did you mean cool?"],
    ["[cmd glaze]", "command glaze"],
  ])("%s is not there", (call, expected) => {
    expect(warnings(KILN, calls(FIRE, "[cmd cool] [arg rate]", call))).toEqual([
      `kiln.man:6 the code has no ${expected}`,
    ]);
  });

  test.each([
    ["another package's", "", "[cmd ::oven::bake]"],
    ["a program", "", "[syscmd fires]"],
    ["an object", "", "[cmd kilnName] [method load]"],
    ["an alias", "interp alias {} ::kiln::bake {} ::kiln::fire 6", "[cmd ::kiln::bake]"],
    ["a renamed one", "rename ::kiln::Log ::kiln::log", "[cmd ::kiln::log]"],
    ["an import", "namespace eval ::kiln {namespace import ::oven::*}", "[cmd ::kiln::bake]"],
    ["snit's", "snit::type ::kiln::shelf {}", "[cmd ::kiln::shelf] [arg name]"],
    ["a computed one", "foreach n [names] {proc ::kiln::get_$n {} {}}", "[cmd ::kiln::get_cone]"],
    ["a factory's", "proc ::kiln::Def n {proc $n {} {}}; ::kiln::Def [name]", "[cmd ::kiln::bake]"],
    ["a library's", "namespace eval ::kiln {load libkiln.so}", "[cmd ::kiln::bake]"],
    [
      "one of two versions",
      "if {$old} {proc ::kiln::a x {}} else {proc ::kiln::a {x y} {}}",
      "[cmd ::kiln::a] [arg x]",
    ],
  ])("%s is left alone", (_, more, call) => {
    expect(warnings(`${KILN}\n${more}`, calls(FIRE, COOL, call))).toEqual([]);
  });

  test("a loop over a plain list is followed, and code under `if 0` is not", () => {
    const more = "foreach n {open shut} {proc ::kiln::$n door {}}\nif 0 {proc ::kiln::old {} {}}";
    expect(
      warnings(`${KILN}\n${more}`, calls(FIRE, COOL, "[cmd ::kiln::shut] [arg door]", "[cmd ::kiln::old]")),
    ).toEqual(["kiln.man:7 the code has no command ::kiln::old"]);
  });

  test("a section of callbacks is not held against the code", () => {
    const section = (title, ...names) =>
      `[section ${title}][list_begin definitions]${names.map((name) => `[call [cmd ${name}] [arg x]]`).join("")}[list_end]`;
    expect(warnings(KILN, page(section("API", "fire", "cool") + section("Hooks", "started", "ended")))).toEqual([]);
  });

  test("a file that is no script is reported, and what it mentions is taken on trust", () => {
    expect(warnings(`${KILN}\nproc ::kiln::bake {`, calls("[cmd ::kiln::bake]"))).toEqual([
      expect.stringMatching(/^kiln.tcl:7 this file is left out/),
    ]);
  });
});

describe("arguments", () => {
  test.each([
    `${FIRE} [opt [arg hold]]`,
    `${FIRE} ?[arg hold]?`,
    `${FIRE} [opt "[arg hold] [const 10]"]`,
    "[cmd ::kiln::fire] [arg {the cone number}]",
    "[cmd ::kiln::fire] [arg args]",
    "[cmd ::kiln::fire] [opt [arg options]] [arg cone]",
    `${COOL} [opt "[option -fan] [arg speed]"] [arg a] [arg b]...`,
  ])("%s fits", (call) => {
    expect(warnings(KILN, calls(FIRE, COOL, call))).toEqual([]);
  });

  test.each([
    [`${FIRE} [arg hold] [arg rate]`, "takes at most 2 arguments, but this call shows 3"],
    [`${FIRE} [opt "[arg hold] [arg rate]"]`, "takes at most 2 arguments, but this call shows 3"],
    ["[cmd ::kiln::fire]", "needs at least 1 argument, but this call shows 0"],
    ["[cmd ::kiln::fire] [opt [arg cone]]", "needs at least 1 argument, but this call requires only 0"],
  ])("%s does not", (call, expected) => {
    expect(warnings(KILN, calls(call, COOL))).toEqual([
      `kiln.man:4 ::kiln::fire ${expected}; kiln.tcl:3 has: ::kiln::fire cone ?hold?`,
    ]);
  });

  test("those that an alias gives are counted", () => {
    const source = `${KILN}\ninterp alias {} ::kiln::bisque {} ::kiln::fire 04`;
    expect(warnings(source, calls(FIRE, COOL, "[cmd ::kiln::bisque] [arg cone] [arg hold]"))).toEqual([
      "kiln.man:6 ::kiln::bisque takes at most 1 argument, but this call shows 2; kiln.tcl:3 has: ::kiln::bisque ?hold?",
    ]);
  });
});

describe("ensembles", () => {
  test("of exports", () => {
    const source = `${KILN}\nnamespace eval kiln {namespace ensemble create}`;
    expect(warnings(source, calls("[cmd kiln] [method fire]", "[cmd {kiln fier}]", "[cmd kiln] [method Log]"))).toEqual(
      [
        "kiln.man:4 kiln fire needs at least 1 argument, but this call shows 0; kiln.tcl:3 has: kiln fire cone ?hold?",
        'kiln.man:5 the code has no subcommand "fier" of kiln; did you mean fire?',
        'kiln.man:6 the code has no subcommand "Log" of kiln; ::kiln::Log is there, but is not exported',
        'kiln.tcl:6 the subcommand "cool" of ::kiln is on no page',
      ],
    );
  });

  test("a subcommand may be documented as its procedure", () => {
    const source = `${KILN}\nnamespace eval kiln {namespace ensemble create}`;
    expect(warnings(source, calls("[cmd kiln] [method fire] [arg cone]", COOL))).toEqual([]);
  });

  test("with a map, and with subcommands that cannot be told", () => {
    const source = (options) => `namespace eval kiln {proc Go {a b} {}; namespace ensemble create ${options}}`;
    const text = calls("[cmd kiln] [method go] [arg b]", "[cmd kiln] [method stop]");
    expect(warnings(source("-map {go {Go 1}}"), text)).toEqual([
      'kiln.man:5 the code has no subcommand "stop" of kiln',
    ]);
    expect(warnings(source("-map $map"), text)).toEqual([]);
    expect(warnings(source("-map {go Go} -unknown Find"), text)).toEqual([]);
  });
});

describe("classes", () => {
  const source = (more = "") => `oo::class create Base {method reset {} {}}
oo::class create Kiln {
  superclass Base ${more}
  constructor {size} {}
  method load {piece} {}
  method Heat {} {}
}
oo::define Kiln method unload {} {}`;
  const NEW = "[cmd Kiln] [method new] [arg size]";

  test("methods are found through parents, and held to their arguments", () => {
    const text = calls(
      "[cmd Kiln] [method create] [arg name]",
      "[arg k] [method reset]",
      "[arg k] [method load]",
      "[arg k] [method raset]",
    );
    expect(warnings(source(), text)).toEqual([
      "kiln.man:4 Kiln create needs 2 arguments, but this call shows 1; kiln.tcl:4 has: Kiln create name size",
      "kiln.man:6 k load needs 1 argument, but this call shows 0; kiln.tcl:5 has: k load piece",
      'kiln.man:7 the code has no method "raset"; did you mean reset?',
      'kiln.tcl:8 the method "unload" of ::Kiln is on no page',
    ]);
  });

  test("a method of the class itself does not hide a missing one", () => {
    const text = calls(NEW, "[arg k] load [arg p]", "[arg k] [method unload]", "[arg k] [method paint]");
    expect(warnings(source("; self method count {} {}"), text)).toEqual(['kiln.man:7 the code has no method "paint"']);
  });

  test("a parent from elsewhere may have any method", () => {
    const text = calls(NEW, "[arg k] [method load] [arg p]", "[arg k] [method unload]", "[arg k] [method paint]");
    expect(warnings(source("::other::Class"), text)).toEqual([]);
  });
});

test("TEPAM's procedures and sub-commands", () => {
  const source = `tepam::procedure {kiln::shelf add} {-args {{-post -optional} {height}}} {}`;
  const shelf = "[cmd kiln::shelf]";
  expect(
    warnings(
      source,
      calls(`${shelf} [method add] [opt "-post [arg p]"] [arg h]`, `${shelf} [method add]`, `${shelf} [method ad1]`),
    ),
  ).toEqual([
    "kiln.man:5 kiln::shelf add needs at least 1 argument, but this call shows 0; kiln.tcl:1 has: kiln::shelf add ?-post post? height",
    'kiln.man:6 the code has no subcommand "ad1" of kiln::shelf; did you mean add?',
  ]);
});
