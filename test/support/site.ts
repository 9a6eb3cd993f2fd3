import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const DTP = fileURLToPath(new URL("../../dist/bin/dtp.cjs", import.meta.url));
export const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="9"/>';

export const manPage = (name, body = "Text.", header = "") =>
  `[manpage_begin {${name}} n 1]${header}[description]\n${body}\n[manpage_end]\n`;

const scratch = mkdtempSync(join(tmpdir(), "dtp-site-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files, and ways to work in it. */
export function project(files) {
  const folder = mkdtempSync(join(scratch, "project-"));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const dtp = (...words) =>
    spawnSync(process.execPath, [DTP, ...words], { cwd: folder, encoding: "utf8", timeout: 60_000 });
  return { folder, path, write, dtp };
}
