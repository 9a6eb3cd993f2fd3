import { expect, test } from "vitest";
import { formatProblem, generate, readProcedures } from "../src/index.ts";

const names = (source) => readProcedures(source).procedures.map(({ name }) => name);
const problems = (source) => readProcedures(source, "a.tcl").problems.map(formatProblem);

test.each([
  ["namespace eval a { namespace eval b::c { ::tepam::procedure p {} {} } }", ["a::b::c::p"]],
  ["namespace eval a { namespace eval ::b { tepam::procedure {p q} {} {} } }", ["b::p q"]],
  ["namespace eval :: { tepam::procedure p {} {} }", ["p"]],
  ["namespace eval a { tepam::procedure [namespace current]::p {} {} }", ["a::p"]],
  ['namespace eval a "tepam::procedure p {} {}"', ["a::p"]],
  ["namespace eval a [list tepam::procedure p {} {}]", ["a::p"]],
  ["namespace eval $a { tepam::procedure ::p {} {} }", ["p"]],
  ["procedure p {} {}", ["p"]],
  ["proc procedure args {}; procedure p {} {}", []],
  ["proc procedure args {}; namespace eval a { namespace import ::tepam::*; procedure p {} {} }", ["a::p"]],
  ["interp alias {} def {} tepam::procedure\ndef p {} {}", ["p"]],
  ["# tepam::procedure p {} {} \\\ntepam::procedure q {} {}", []],
  ["tepam::procedure \\\r\n  p \\\r\n  {} $body\r\n\x1a{", ["p"]],
  ["tepam::procedure {*}{p {}} {}", ["p"]],
  ["if 0 { tepam::procedure p {} {} } else { tepam::procedure q {} {} }", ["q"]],
  ["if {$a} then { procedure p {} {} } elseif {[catch {procedure q {} {}}]} {}", ["p", "q"]],
  ["try { procedure p {} {} } on error e { procedure q {} {} } finally { procedure r {} {} }", ["p", "q", "r"]],
  ["switch $a { b { procedure p {} {} } }", ["p"]],
  ["proc a::setUp {} { procedure p {} {}; uplevel #0 { procedure q {} {} } }", ["a::p", "q"]],
  ["set failed [catch { tepam::procedure p {} {} }]", ["p"]],
  ['puts "a procedure {"; info commands tepam::procedure', []],
])("finds the declarations in %j", (source, expected) => {
  expect([names(source), problems(source)]).toEqual([expected, []]);
});

test.each([
  ["\ntepam::procedure p $spec {}", "2:20: error: the value of $spec cannot be known without running the script"],
  ['tepam::procedure p [list -description "a [mc b]"] {}', "1:42: error: the value of [mc b]"],
  ["foreach n {a b} {\n  tepam::procedure $n {} {}\n}", "2:20: warning: a declaration is left out: the value of $n"],
  ["namespace eval $ns { procedure p {} {} }", "1:16: warning: a declaration is left out: the value of $ns"],
  [
    "namespace eval a {\n procedure p {\\\n -args {{x \\\n   -tpye int}}} {}}",
    '4:4: error: "-tpye" is no attribute of an argument; did you mean "-type"?',
  ],
  ["procedure p {\n # note\n} {}", '2:2: error: "#" is no attribute of a procedure; a list cannot hold comments'],
  ['procedure p {-description "a} {}', "1:27: error: unmatched open quote in list"],
  ["procedure p {-args {x -x}} {}", '1:23: error: the argument "x" is declared twice'],
  ["procedure p {-args {{x -range 1}}} {}", "1:31: error: a range is a list of two numbers"],
  ["procedure p {}", "1:1: error: a declaration takes a name, attributes and a body"],
  ["uplevel 1 [list tepam::procedure p {} {}]", "1:17: warning: this declaration is left out"],
  ["later {\n  tepam::procedure p {} {}\n}", "2:3: warning: this declaration is left out"],
  ["procedure p {} {}\nif {$a} {procedure p {} {}}", "2:10: warning: only running the script would tell"],
  [`${"eval {".repeat(200)}procedure p {} {}${"}".repeat(200)}`, "1:607: warning: scripts nest deeper"],
])("says where a declaration cannot be read (%#)", (source, message) => {
  expect(problems(source)).toEqual([expect.stringContaining(`a.tcl:${message}`)]);
});

test("a malformed script is an error", () => {
  expect(() => readProcedures("set a 1\nprocedure p { {}", "a.tcl")).toThrow(
    "a.tcl:2:13: error: this brace is never closed",
  );
});

test("the last declaration of a name counts, even one that cannot be read", () => {
  expect(generate("procedure p $a {}; procedure p {-description Second} {}", "p")).toContain("Second");
  expect(() => generate("procedure p {} {}; procedure p $a {}", "p")).toThrow("<input>:1:32: error");
});

test("an unreadable declaration stops only the documentation that it is part of", () => {
  const source = "procedure {p a} {} {}; procedure {p b} $spec {}; procedure $name {} {}";
  const warnings = [];
  expect(generate(source, "p a", { onWarning: ({ column }) => warnings.push(column) })).toContain("p a");
  expect(warnings).toEqual([60]);
  expect(() => generate(source, "p")).toThrow("$spec");
  expect(() => generate(source, "other")).toThrow("$name");
});
