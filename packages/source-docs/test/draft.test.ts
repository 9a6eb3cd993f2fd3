import { convert } from "@tcllib-ts/doctools";
import { expect, test } from "vitest";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { hasTclPackage } from "../../tooling/oracles.mjs";
import { draft, warnings } from "./support.ts";

const SOURCE = String.raw`# kiln.tcl --
#
#	Plans firings. It knows [cones].
#
# Copyright (c) 2020 The potters

package require Tcl 8.6
package provide kiln 1.4
namespace eval ::kiln {namespace export fire odd*}

# ::kiln::fire --
#
#	Heats the kiln, as in [fire 6].
#
# Arguments:
#	cone	The cone
#		to reach.
#
# Results:
#	The time taken.

proc ::kiln::fire {cone {hold 10} args} {}

# Takes {odd "names\. It can:
#  - stir
#  - pour
# Example:
#   set a [odd $b]
#     nested
proc {::kiln::odd]} {{a\{b "\"\]"}} {}

# Not exported.
proc ::kiln::helper {} {}

namespace eval ::glaze {
  namespace export mix
  namespace ensemble create
  # Mixes a glaze.
  proc mix {oxide} {}
}

# A shelf.
oo::class create ::kiln::Shelf {
  constructor {height} {}
  # Puts a piece on.
  method put {piece} {}
  method Wobble {} {}
}
`;

test("a draft has the public calls, with their comments", () => {
  const text = String(convert(draft(SOURCE), "text"))
    .replace(/\*(\S+)\*/g, "$1")
    .replace(/\s+/g, " ");
  for (const part of [
    "kiln - Plans firings",
    "package require Tcl 8.6 package require kiln ?1.4?",
    "It knows [cones].",
    "::kiln::fire cone ?hold? ?arg...? Heats the kiln, as in [fire 6]. Results: The time taken.",
    "cone The cone to reach. hold The default is 10.",
    "It can: * stir * pour",
    "set a [odd $b]",
    "glaze mix oxide Mixes a glaze.",
    "::kiln::Shelf new height A shelf. object put piece Puts a piece on.",
  ])
    expect(text).toContain(part);
  expect(text).not.toMatch(/helper|Wobble|potters/);
});

test("a draft agrees with its code", () => {
  expect(warnings(SOURCE, draft(SOURCE))).toEqual([]);
});

test.skipIf(!hasTclPackage("doctools"))("tcllib takes a draft", () => {
  const render = "package require doctools; doctools::new d -format text; d format [lindex $args 0]";
  expect(tclResults(render, [[draft(SOURCE)]])[0]).toContain("Puts a piece on.");
});

test("the comment of a file's first procedure is not the file's", () => {
  expect(draft("# Fires it.\nproc fire {} {}", "oven")).toMatch(
    /manpage_begin oven n[\s\S]*\[call \[cmd fire\]\]\nFires it\./,
  );
});

test("TEPAM's sub-commands stand beside the namespace's other procedures", () => {
  const source = "tepam::procedure {kiln::shelf add} {-args {height}} {}\n# Is *not* slow.\nproc kiln::fire {} {}";
  expect(draft(source)).toContain("[call [cmd ::kiln::shelf] [method add] [arg height]]");
  expect(draft(source)).toContain("[call [cmd ::kiln::fire]]\nIs [emph not] slow.");
});

test.each([
  ["set a 1", /defines no public procedure/],
  ["\nproc a {} {", /^kiln.tcl:2: error/],
])("%j is refused", (source, message) => {
  expect(() => draft(source)).toThrow(message);
});
