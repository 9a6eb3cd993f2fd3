// Builds the package for a package manager. bun does that in place, within the user's node_modules. TypeScript writes no
// declarations for sources there, and our build tools should not stay there either, so then a copy is built.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { root } from "./workspace.mjs";

function buildIn(folder) {
  const run = (script) =>
    spawnSync(process.execPath, [join(folder, "packages", "tooling", script)], { cwd: folder, stdio: "inherit" });
  return run("setup.mjs").status === 0 && run("build.mjs").status === 0;
}

function buildCopy() {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), "tcllib-ts-")));
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => path !== join(root, "node_modules") });
    if (!buildIn(copy)) return false;
    cpSync(join(copy, "dist"), join(root, "dist"), { recursive: true });
    return true;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const isBuilt = root.split(sep).includes("node_modules") ? buildCopy() : buildIn(root);
process.exitCode = isBuilt ? 0 : 1;
