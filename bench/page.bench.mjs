// The command page beside tcllib's plugins, each as a whole process: Debian's example sql.peg to a Tcl parser.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const GRAMMAR = "/usr/share/doc/tcllib/examples/page/sql.peg";
const COMMAND = fileURLToPath(new URL("../dist/bin/page.cjs", import.meta.url));
const ROUNDS = 5;

// tcllib's own command cannot load its plugins, so this stands in for their manager.
const TCLLIB = `
  package provide page::plugin 1.0
  foreach name {info warning error log_info log_warning log_error read_done} {proc page_$name args {}}
  set input [open ${GRAMMAR}]
  interp alias {} page_read {} read $input
  interp alias {} page_eof {} eof $input
  package require page::reader::peg
  set tree [page_rrun]
  foreach name {reachable realizable} {
    package require page::transform::$name
    set tree [page_trun $tree]
  }
  package require page::writer::me
  page_wrun stdout $tree
`;

function milliseconds(program, words, input) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(program, words, { input, encoding: "utf8", maxBuffer: 1 << 26 });
  const time = performance.now() - start;
  if (!stdout?.includes("package provide sqlite3Parser")) throw new Error(`${program} wrote no parser: ${stderr}`);
  return time;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

if (existsSync(GRAMMAR)) {
  const rounds = Array.from({ length: ROUNDS }, () => [
    milliseconds(process.execPath, [COMMAND, GRAMMAR]),
    milliseconds("tclsh", [], TCLLIB),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  console.log(`sql.peg to a Tcl parser, median of ${ROUNDS} alternating runs`);
  console.log(`  page    ${ours.toFixed(0).padStart(5)} ms`);
  console.log(`  tcllib  ${theirs.toFixed(0).padStart(5)} ms`);
  console.log(`  page is ${(theirs / ours).toFixed(1)} times as fast (target: 10)`);
} else {
  console.log("Skipped: this needs Debian's tcllib, with its examples.");
}
