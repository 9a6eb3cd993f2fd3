// Takes times, each library and job in a process of its own, and prints tables.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const OURS = "tcllib-ts";
export const NATIVE = "tcllib-ts, system BLAS";

/** A peer that is still busy after this long is stopped. */
const PEER_TIMEOUT_MS = process.env.CLOCK === "cpu" ? 90_000 : 12_000;

export const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
// These two would override OpenBLAS's own choice of kernels.
const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...env } = process.env;
const missing = new Set();

/**
 * Milliseconds for each shape; undefined where the library is missing, lacks the job, fails or was stopped.
 * A peer stops after a call that takes longer than that shape's entry in `limits`.
 */
export function timesOf(library, job, shapes, { duration = 500, threads = 1, limits = [] } = {}) {
  if (missing.has(library)) return [];
  const [command, ...script] = {
    tclsh: ["tclsh", pathOf("time.tcl")],
    numpy: [process.env.PYTHON ?? "/usr/bin/python3", pathOf("time.py")],
  }[library] ?? [process.execPath, pathOf("time.mjs"), library];
  const isOurs = library.startsWith(OURS);
  const tasks = shapes.map((shape, k) => (limits[k] ? `${shape}:${limits[k]}` : shape));
  const { stdout, error, status } = spawnSync(command, [...script, job, duration, threads, ...tasks], {
    encoding: "utf8",
    env,
    timeout: isOurs || library === "numpy" ? undefined : PEER_TIMEOUT_MS,
  });
  if (error?.code === "ENOENT" || stdout.trim() === "missing") {
    if (library === OURS) throw new Error("tcllib-ts is not built. Run: npm run build");
    missing.add(library);
    console.log(`Skipping ${library}: it is not installed.`);
    return [];
  }
  const lines = stdout.split("\n").filter(Boolean);
  if (status !== 0 && !error) lines.push("a crash");
  const fault = lines.findIndex((line) => !Number(line));
  if (fault >= 0) {
    console.log(`${library} gives ${lines[fault]} at ${job} ${shapes[fault]}.`);
    if (isOurs) process.exitCode = 1;
  }
  return lines.map((line) => Number(line) || undefined);
}

export const timeOf = (library, job, shape, options) => timesOf(library, job, [shape], options)[0];

/** Two or three digits, or a dash for no figure. */
export function digits(x) {
  if (!Number.isFinite(x)) return "-";
  return x >= 9.95 ? x.toFixed(x >= 99.5 ? 0 : 1) : x.toPrecision(2);
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => String(row[j]).length)));
  const padded = (cell, j) => (j ? String(cell).padStart(widths[j]) : String(cell).padEnd(widths[j]));
  console.log(`${title}\n\n${rows.map((row) => row.map(padded).join("  ").trimEnd()).join("\n")}\n`);
}
