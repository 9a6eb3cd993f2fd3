// Our dtplite beside tcllib's, each as a whole process. MANUAL names a folder of real pages; else one is made up.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { madeUpPage, writeManual } from "./doctools/manual.mjs";

const TCLLIB = process.env.TCLLIB_DTPLITE ?? "/usr/bin/dtplite";
const work = mkdtempSync(join(tmpdir(), "tcllib-ts-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [dtp, dtplite] = ["dtp", "dtplite"].map((name) => inCheckout(`dist/bin/${name}.cjs`));

// With NODE_EXTRA_CA_CERTS set, Node reads certificates before it runs anything.
const { NODE_EXTRA_CA_CERTS, TCLLIBPATH, ...inherited } = process.env;

function milliseconds(program, words, env = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, words, {
    stdio: ["ignore", "ignore", "pipe"],
    env: { ...inherited, LC_ALL: "C.UTF-8", ...env },
  });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} failed: ${stderr}`);
  return performance.now() - start;
}

/** The median time of each job; they take turns, so that a busy moment costs them all alike. */
function medians(rounds, ...jobs) {
  const times = Array.from({ length: rounds }, () => jobs.map((job) => job()));
  return jobs.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}

const line = (label, ...cells) => console.log(label.padEnd(24) + cells.map((cell) => cell.padStart(11)).join(""));
const row = (label, first, second) =>
  line(label, `${first.toFixed(0)} ms`, `${second.toFixed(0)} ms`, (second / first).toFixed(1));

const manual = resolve(process.env.MANUAL ?? join(work, "manual"));
if (!process.env.MANUAL) writeManual(manual);
const pages = readdirSync(manual, { recursive: true })
  .filter((name) => name.endsWith(".man"))
  .map((name) => ({ path: join(manual, name), size: statSync(join(manual, name)).size }))
  .sort((a, b) => a.size - b.size);

/** The time of a job that must leave `count` files with this ending in the folder that it is given. */
function writing(count, ending, job) {
  const folder = mkdtempSync(join(work, "out-"));
  const time = job(folder);
  const written = readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith(ending) && statSync(join(folder, name)).size > 0,
  );
  if (written.length < count) throw new Error(`only ${written.length} of ${count} pages were written as ${ending}`);
  rmSync(folder, { recursive: true });
  return time;
}

function wholeManual() {
  line(`${pages.length} pages`, "ours", "tcllib", "ratio");
  const convert = (program, ending, words) => () =>
    writing(pages.length, ending, (folder) => milliseconds(program, [...words(folder), manual]));
  for (const format of ["html", "markdown", "nroff", "text"]) {
    const jobs = [dtplite, TCLLIB].map((program) => convert(program, `.${format}`, (to) => ["-o", to, format]));
    if (format === "html") jobs.push(convert(dtp, ".html", (to) => ["site", "-o", to]));
    const [ours, theirs, site] = medians(3, ...jobs);
    row(format, ours, theirs);
    if (site) row("dtp site, beside html", site, theirs);
  }
}

function onePage() {
  line("One page to HTML", "ours", "tcllib", "ratio");
  for (const share of [0.1, 0.5, 0.9]) {
    const { path, size } = pages[Math.floor(pages.length * share)];
    const convert = (program) => () => milliseconds(program, ["-o", "-", "html", path]);
    row(`${size} bytes`, ...medians(21, convert(dtplite), convert(TCLLIB)));
  }
}

function tclLoops() {
  line("100 pages from Tcl", "ours", "tcllib", "ratio");
  const chosen = Array.from({ length: 100 }, (_, number) => pages[Math.floor((number * pages.length) / 100)].path);
  for (const name of ["doctools", "dtplite"]) {
    const script = inCheckout("bench/doctools/loop.tcl");
    const loop = (env) => () =>
      writing(chosen.length, ".html", (folder) => milliseconds("tclsh", [script, name, folder, ...chosen], env));
    row(`package ${name}`, ...medians(3, loop({ TCLLIBPATH: `{${inCheckout("dist/tcl")}}` }), loop({})));
  }
}

function growth() {
  line("Commands in one page", "1000", "10000", "ratio");
  for (const commands of [1000, 10_000])
    writeFileSync(join(work, `${commands}.man`), madeUpPage(1, commands).replace(/\[include.*\]/, ""));
  for (const format of ["html", "markdown", "nroff", "text", "wiki", "latex", "tmml"]) {
    const convert = (commands) => () => milliseconds(dtplite, ["-o", "-", format, join(work, `${commands}.man`)]);
    row(format, ...medians(3, convert(1000), convert(10_000)));
  }
}

const hasTcllib = existsSync(TCLLIB);
if (!hasTcllib) console.log("The comparison is skipped: it needs tcllib's dtplite (set TCLLIB_DTPLITE).");
for (const table of hasTcllib ? [wholeManual, onePage, tclLoops, growth] : [growth]) {
  table();
  console.log();
}
