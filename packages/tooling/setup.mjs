// Installs the workspace with pnpm, fetched through npx so that Node alone is enough.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

const stampFile = join(root, "node_modules", ".installed-lock");
const stamp = createHash("sha256")
  .update(readFileSync(join(root, "pnpm-lock.yaml")))
  .digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  // When npm runs this to prepare a git dependency, its own flags would reach npx and pnpm as settings.
  const inherited = /^npm_config_(global|prefix|local_prefix|omit|include|only|production|dry_run|force|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirmModulesPurge=false"];
  const { status } = spawnSync("npx", ["--yes", "pnpm@10", "install", ...flags], {
    cwd: root,
    env,
    // Standard output stays clean for `npm pack --json`.
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stampFile, stamp);
}
