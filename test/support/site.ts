import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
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

export const read = (path) => readFileSync(path, "utf8");
export const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".html") && statSync(join(folder, name)).isFile())
    .sort();

/** The local addresses that lead to no file or no anchor, and the anchors that a page has twice. */
export function brokenLinks(site) {
  const idsOf = (path) => [...read(path).matchAll(/<[^<>]* id="([^"]*)"/g)].map(([, id]) => id);
  return pagesIn(site).flatMap((name) => {
    const path = join(site, name);
    const addresses = [...read(path).matchAll(/(?<=<[^<>]*) (?:href|src|data-search)="([^"]*)"/g)].map(
      ([, address]) => address,
    );
    const dead = [...new Set(addresses)].filter((address) => {
      const url = new URL(address.replaceAll("&amp;", "&"), pathToFileURL(path));
      if (url.protocol !== "file:") return false;
      const target = fileURLToPath(url);
      return !existsSync(target) || (url.hash !== "" && !idsOf(target).includes(decodeURIComponent(url.hash.slice(1))));
    });
    const twins = idsOf(path).filter((id, at, ids) => ids.indexOf(id) < at);
    return [...dead, ...twins].map((fault) => `${name}: ${fault}`);
  });
}
