import { spawnSync } from "node:child_process";
import { hasProgram } from "../../tooling/oracles.mjs";

export const hasTclsh = hasProgram("tclsh");

const hex = (text) => Buffer.from(text).toString("hex");

/** Runs a Tcl body once for each array of arguments, which it sees as `$args`. An error gives null. */
export function tclResults(body, cases) {
  const script = `
    proc subject args {${body}}
    proc run args {
      set words [lmap word $args {encoding convertfrom utf-8 [binary decode hex $word]}]
      if {[catch {subject {*}$words} result]} {puts !} else {puts [binary encode hex [encoding convertto utf-8 $result]]}
    }
    ${cases.map((words) => `run ${words.map((word) => `{${hex(word)}}`).join(" ")}`).join("\n")}
  `;
  const lines = spawnSync("tclsh", { input: `${script}\n`, encoding: "utf8", maxBuffer: 2 ** 28 }).stdout.split("\n");
  return cases.map((_, index) => (lines[index] === "!" ? null : Buffer.from(lines[index], "hex").toString()));
}
