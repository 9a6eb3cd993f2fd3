import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { builtCommand, checkout, manualPage, scratch } from "./support/commands.ts";

const ok = { status: 0, stderr: "" };
const page = manualPage("a", "hello");
const NOBODY = 65534;
const isRoot = process.getuid() === 0;

function folderWith(files) {
  const folder = scratch(files);
  const { sh } = folder;
  /** Root may do anything, and may keep the checkout to itself. */
  function asUser(line) {
    if (!isRoot) return sh(line);
    for (const part of ["bin", "programs"])
      fs.cpSync(`${checkout}/dist/${part}`, folder.path(`.dist/${part}`), { recursive: true });
    sh(`chown -R ${NOBODY} .`);
    return sh(line, { dist: folder.path(".dist"), uid: NOBODY, gid: NOBODY });
  }
  return { ...folder, sh, asUser };
}

describe("no input is replaced", () => {
  const sources = {
    "a.man": manualPage("a", "[include part.inc] [image pic]"),
    "b.man": manualPage("b"),
    "part.inc": "text",
    "pic.png": "picture",
    top: "<p>top</p>",
    "own.mjs": "export default { page() { this.compiler = () => 'x'; } };",
    "g.peg": "PEG g (A) A <- 'a' ; END;",
    "late.map": "b.man part.inc\na.man a.txt\n",
  };
  test.each([
    ["a.man", "ln a.man hard; dtp doc -out hard null a.man"],
    ["a.man", "ln -s . here; mpexpand null a.man here/a.man"],
    ["a.man", "dtplite -o a.man null - < a.man; mpexpand null - a.man < a.man"],
    ["b.man", "dtp doc text b.man >> b.man"],
    ["part.inc", "dtp gen-doc text late.map"],
    ["pic.png", "dtplite -o pic.png html a.man"],
    ["top", "dtplite -o top -header top html a.man"],
    ["own.mjs", "dtplite -o own.mjs ./own.mjs a.man"],
    ["late.map", "dtp meta -out late.map late.map"],
    ["b.man", "dtp map -ext html -out b.man a.man b.man"],
    ["g.peg", "ln -s g.peg g.js; page -w js g.peg g.js"],
    ["b.man", "mkdir -p out/files; ln -s ../../b.man out/files/a.text; dtplite -o out text ."],
  ])("%s in: %s", (input, line) => {
    const { sh, read } = folderWith(sources);
    expect(sh(line)).toMatchObject({ status: 1, stderr: expect.stringContaining("its own source") });
    expect(read(input)).toBe(sources[input]);
  });
});

test("a file keeps its mode, owner and links, and a link to nothing gets its file", () => {
  const { sh, read, path } = folderWith({ "a.man": page, out: "old ".repeat(1000) });
  if (isRoot) fs.chownSync(path("out"), NOBODY, NOBODY);
  fs.chmodSync(path("out"), 0o640);
  const { mode, uid, gid } = fs.statSync(path("out"));
  const line =
    "ln out hard; ln -s out soft; ln -s new/later loose; mpexpand list a.man soft; mpexpand list a.man loose";
  expect(sh(line)).toMatchObject(ok);
  expect(fs.statSync(path("out"))).toMatchObject({ mode, uid, gid, nlink: 2 });
  expect(read("hard")).toMatch(/^manpage [^\n]*\n$/);
  expect(read("new/later")).toBe(read("hard"));
});

test("streams are written where they stand", () => {
  const { sh, read } = folderWith({ "a.man": page });
  sh("{ echo before; mpexpand list a.man /dev/stdout; mpexpand list a.man /dev/fd/3 3>&1; echo after; } > log");
  expect(read("log")).toMatch(/^before\nmanpage .*\nmanpage .*\nafter\n$/);
  expect(sh("mpexpand list a.man /dev/stdout; mpexpand list a.man /dev/null").stdout).toMatch(/^manpage .*\n$/);
  expect(sh("mkfifo pipe; cat pipe & mpexpand list a.man pipe; wait").stdout).toMatch(/^manpage /);
});

test("a read-only file stays, and a writable one in a read-only folder is written", () => {
  const { sh, asUser, read } = folderWith({ "a.man": page, kept: "old", "shut/open": "old" });
  for (const run of [sh, asUser])
    expect(run("chmod 444 kept; mpexpand text a.man kept").stderr).toBe(
      "kept: error: cannot write: the file is read-only\n",
    );
  expect(asUser("chmod 555 shut; mpexpand text a.man shut/open; chmod 755 shut")).toMatchObject(ok);
  expect([read("kept"), read("shut/open")]).toEqual(["old", expect.stringContaining("hello")]);
});

test("a folder that is excluded is not read; another that cannot be read gets a warning", () => {
  const { asUser } = folderWith({ "doc/a.man": page, "doc/secret/b.man": page });
  const shut = (line) => asUser(`chmod 0 doc/secret; ${line}; chmod 755 doc/secret`).stderr;
  expect(shut("dtplite -exclude '*/secret/*' -o out text doc; dtp site -exclude 'secret/*' doc")).toBe("");
  expect(shut("dtplite -o out text doc")).toMatch(/^doc\/secret\/?: warning: cannot read: permission denied/);
});

test("a write that fails half-way leaves things as they were", () => {
  const { sh, read, list } = folderWith({ "a.man": manualPage("a", "word ".repeat(2000)), old: "old" });
  expect(sh("ulimit -f 2; mpexpand text a.man old; mpexpand text a.man new").stderr).toMatch(
    /^old: error.*\nnew: error/,
  );
  expect([read("old"), list(".")]).toEqual(["old", ["a.man", "old"]]);
});

test("an interrupt leaves only outputs behind", async () => {
  const { sh, path, list } = folderWith({ "doc/a.man": page, "doc/b.man": page });
  // Nobody reads the pipe, so the run is stuck among its writes when the signal comes.
  sh("mkdir -p out/files; mkfifo out/files/b.text");
  const child = spawn(process.execPath, [builtCommand("dtplite"), "-o", path("out"), "text", path("doc")]);
  await expect.poll(() => list("out"), { timeout: 20_000 }).not.toEqual([]);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(list("out")).toEqual(["files/a.text"]);
});
