// Our dtplite beside tcllib's, each as a whole process. MANUAL names a folder of real pages; else one is made up.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { madeUpPage, writeManual } from "./doctools/manual.mjs";

const TCLLIB = process.env.TCLLIB_DTPLITE ?? "/usr/bin/dtplite";
const work = mkdtempSync(join(tmpdir(), "tcllib-ts-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

function milliseconds(program, words) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, words, {
    stdio: ["ignore", "ignore", "pipe"],
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} failed: ${stderr}`);
  return performance.now() - start;
}

/** The median time of each job; they take turns, so that a busy moment costs them all alike. */
function medians(rounds, ...jobs) {
  const times = Array.from({ length: rounds }, () => jobs.map((job) => job()));
  return jobs.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}

const row = (label, ours, theirs) =>
  console.log(
    `  ${label.padEnd(26)} ${ours.toFixed(0).padStart(6)} ms ${theirs.toFixed(0).padStart(7)} ms ${(theirs / ours).toFixed(1).padStart(6)}×`,
  );

// The commands as users have them: after the step that runs when the package is installed.
const TUNE = "packages/tooling/tune-commands.cjs";
for (const path of ["dist/bin", TUNE])
  cpSync(new URL(`../${path}`, import.meta.url), join(work, path), { recursive: true });
milliseconds(process.execPath, [join(work, TUNE)]);
const [dtp, dtplite] = ["dtp", "dtplite"].map((name) => join(work, "dist", "bin", `${name}.cjs`));

const manual = resolve(process.env.MANUAL ?? join(work, "manual"));
if (!process.env.MANUAL) writeManual(manual);
const pages = readdirSync(manual, { recursive: true })
  .filter((name) => name.endsWith(".man"))
  .map((name) => ({ path: join(manual, name), size: statSync(join(manual, name)).size }))
  .sort((a, b) => a.size - b.size);

if (!existsSync(TCLLIB)) console.log("The comparison is skipped: it needs tcllib's dtplite (set TCLLIB_DTPLITE).");
else {
  const convertAll = (program, format) =>
    milliseconds(program, ["-o", mkdtempSync(join(work, "out-")), format, manual]);
  console.log(`${pages.length} pages${" ".repeat(25)}ours     tcllib`);
  for (const format of ["html", "markdown", "nroff", "text"]) {
    const jobs = [() => convertAll(dtplite, format), () => convertAll(TCLLIB, format)];
    if (format === "html") jobs.push(() => milliseconds(dtp, ["site", "-o", mkdtempSync(join(work, "out-")), manual]));
    const [ours, theirs, site] = medians(3, ...jobs);
    row(format, ours, theirs);
    if (site) row("dtp site, beside html", site, theirs);
  }
  console.log("One page to html, start-up included");
  for (const [label, share] of [
    ["small", 0.1],
    ["median", 0.5],
    ["large", 0.9],
  ]) {
    const { path, size } = pages[Math.floor(pages.length * share)];
    const convert = (program) => () => milliseconds(program, ["-o", "-", "html", path]);
    row(`${label}, ${size} bytes`, ...medians(31, convert(dtplite), convert(TCLLIB)));
  }
}

console.log("Ten times the input, in one page");
for (const commands of [1000, 10_000])
  writeFileSync(join(work, `${commands}.man`), madeUpPage(1, commands).replace(/\[include.*\]/, ""));
for (const format of ["html", "markdown", "nroff", "text", "wiki", "latex", "tmml"]) {
  const convert = (commands) => () => milliseconds(dtplite, ["-o", "-", format, join(work, `${commands}.man`)]);
  row(format, ...medians(3, convert(1000), convert(10_000)));
}
