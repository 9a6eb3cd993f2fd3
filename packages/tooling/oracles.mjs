// Tests compare us with other programs. Without one, its tests are skipped on a developer's machine, and fail in CI.
import { spawnSync } from "node:child_process";

/** Passes `isPresent` on, for `test.skipIf`. With CI=true it throws instead of saying no. */
export function hasOracle(name, isPresent) {
  if (!isPresent && process.env.CI === "true") throw new Error(`CI needs ${name}, which is missing. See .ci/run.`);
  return Boolean(isPresent);
}

export function hasProgram(program) {
  return hasOracle(program, spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0);
}

/** Debian's own Python, which alone sees its python3-* packages. */
export const python = process.env.PYTHON ?? "/usr/bin/python3";

export function hasPythonModule(name) {
  const probe = `import importlib.util, sys; sys.exit(importlib.util.find_spec("${name}") is None)`;
  return hasOracle(`Python's ${name}`, spawnSync(python, ["-c", probe]).status === 0);
}

export function hasTclPackage(name) {
  const input = `exit [catch {package require ${name}}]`;
  return hasOracle(`the Tcl package ${name}`, spawnSync("tclsh", { input }).status === 0);
}
