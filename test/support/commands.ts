import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
export const builtCommand = (name) => join(checkout, "dist", "bin", `${name}.cjs`);

const SHELL_COMMANDS = ["dtp", "dtplite", "mpexpand", "page"]
  .map((name) => `${name}() { node "$DIST/bin/${name}.cjs" "$@"; }`)
  .join("\n");

/** A folder with the given files, for the length of one test, and the built commands to run in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tcllib-ts-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const run = (program, words, options) => spawnSync(program, words, { cwd: folder, encoding: "utf8", ...options });
  const command =
    (name) =>
    (...words) => {
      const options = typeof words.at(-1) === "object" ? words.pop() : {};
      return run(process.execPath, [builtCommand(name), ...words], options);
    };
  const sh = (line, { dist = join(checkout, "dist"), ...options } = {}) =>
    run("sh", ["-c", `${SHELL_COMMANDS}\n${line}`], {
      env: { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, DIST: dist },
      ...options,
    });
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    run,
    sh,
    write,
    read: (name) => readFileSync(path(name), "utf8"),
    list: (name) =>
      readdirSync(path(name), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(path(name), join(entry.parentPath ?? entry.path, entry.name)))
        .sort(),
    dtp: command("dtp"),
    dtplite: command("dtplite"),
  };
}

/** A page whose body starts on line 3. */
export const manualPage = (name, body = "", header = "") =>
  `[manpage_begin ${name} n 1][titledesc {About ${name}}]${header}\n[description]\n${body}\n[manpage_end]\n`;
