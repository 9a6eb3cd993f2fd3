// The parsers that page writes beside Peggy's, and the command beside tcllib's plugins.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import peggy from "peggy";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const GRAMMAR = "/usr/share/doc/tcllib/examples/page/sql.peg";
const COMMAND = here("../dist/bin/page.cjs");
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

/** Each row is a title, a parser, a kind of input and its size. The rows run in turns, with `heap` megabytes. */
function compare(title, heap, rows) {
  const measure = ([, parser, input, size]) => {
    const words = [`--max-old-space-size=${heap}`, here("page/measure.mjs"), parser, input, String(size)];
    return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }));
  };
  const rounds = Array.from({ length: ROUNDS }, () => rows.map(measure));
  const figure = (row, name) => median(rounds.map((round) => round[row][name]));
  console.log(`${title.padEnd(36)}    CPU     memory    CPU ratio`);
  for (const [row, [name]] of rows.entries()) {
    const [time, memory] = ["milliseconds", "megabytes"].map((each) => figure(row, each).toFixed(0).padStart(4));
    const ratio = (figure(row, "milliseconds") / figure(0, "milliseconds")).toFixed(2);
    console.log(`  ${name.padEnd(34)}${time} ms    ${memory} MB   ${ratio.padStart(6)}`);
  }
  console.log();
}

const folder = mkdtempSync(join(tmpdir(), "page-bench-"));
try {
  const generate = (name, input) => {
    execFileSync(process.execPath, [COMMAND, "-w", "js", "-", join(folder, name)], { input });
    return join(folder, name);
  };
  const [json, brackets, byHand] = ["json.peg", "brackets.peg", "json.peggy"].map((name) =>
    readFileSync(here(`page/${name}`), "utf8"),
  );
  const peer = join(folder, "peggy.mjs");
  writeFileSync(peer, peggy.generate(byHand, { output: "source", format: "es" }));
  compare("1 MB of JSON", 160, [
    ["Peggy, written by hand", peer, "json", 1],
    ["page", generate("json.mjs", json), "json", 1],
    ["page, a node for each character", generate("letters.mjs", json.replaceAll("leaf:", "")), "json", 1],
  ]);
  const parser = generate("brackets.mjs", brackets);
  compare(
    "A grammar that backtracks",
    1000,
    [0.25, 0.5, 1].map((size) => [`${size} MB`, parser, "brackets", size]),
  );
} finally {
  rmSync(folder, { recursive: true });
}

if (existsSync(GRAMMAR)) {
  const rounds = Array.from({ length: ROUNDS }, () => [
    milliseconds(process.execPath, [COMMAND, GRAMMAR]),
    milliseconds("tclsh", [], TCLLIB),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  console.log("sql.peg to a Tcl parser");
  console.log(`  page    ${ours.toFixed(0).padStart(5)} ms`);
  console.log(`  tcllib  ${theirs.toFixed(0).padStart(5)} ms`);
  console.log(`  page is ${(theirs / ours).toFixed(1)} times as fast`);
} else {
  console.log("Skipped: this needs Debian's tcllib, with its examples.");
}
