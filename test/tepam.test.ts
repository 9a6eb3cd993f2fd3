import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const DTP = fileURLToPath(new URL("../dist/bin/dtp.cjs", import.meta.url));
const LIBRARY = new URL("../dist/tepam-docgen.js", import.meta.url).href;
const KILN = fileURLToPath(new URL("../packages/tepam-docgen/test/kiln.tcl", import.meta.url));
const COOL = "  NAME\n      cool\n  SYNOPSIS\n      cool\n";

const folder = mkdtempSync(join(tmpdir(), "tepam-"));
afterAll(() => rmSync(folder, { recursive: true }));

const save = (name, content) => writeFileSync(join(folder, name), content);
const load = (name) => readFileSync(join(folder, name), "latin1");

function dtp(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [DTP, ...args], {
    cwd: folder,
    input,
    encoding: "latin1",
  });
  return { status, stdout, stderr };
}

test("generate prints a sub-command's documentation in the style asked for", () => {
  const { stdout } = dtp(["tepam", "generate", "-style", "C", KILN, "glaze", "mix"]);
  expect(stdout).toContain("  SYNOPSIS\n      glaze mix(<oxide>)\n");
});

test("files in DT pass a strict check", () => {
  const names = ["kiln::fire", "kiln::shelf::stack", "glaze mix"];
  const files = names.map((_, index) => `${index}.man`);
  for (const [index, name] of names.entries())
    dtp(["tepam", "generate", "-format", "DT", "-dest_file", files[index], KILN, name]);
  expect(dtp(["check", "-strict", ...files]).status).toBe(0);
});

test("a format may be a module", () => {
  save(
    "mine.mjs",
    `import { builtInFormat } from "${LIBRARY}"; export default { ...builtInFormat("TXT"), end: () => "END" };`,
  );
  expect(dtp(["tepam", "generate", "-format", "./mine.mjs", KILN, "cool"]).stdout).toBe(`${COOL}END`);
});

test("patch keeps the bytes of the master document", () => {
  const expected = `\xe9\r\n${COOL.replaceAll("\n", "\r\n")} {!warm!}`;
  save("master.txt", Buffer.from("\xe9\r\n{!cool!} {!warm!}", "latin1"));
  expect(dtp(["tepam", "patch", "-src_file", "master.txt", KILN]).stdout).toBe(expected);
  expect(dtp(["tepam", "patch", "-src_file", "master.txt", "-out", "master.txt", KILN])).toEqual({
    status: 0,
    stdout: "1\n",
    stderr: expect.stringMatching(/^master.txt:2:10: warning: /),
  });
  expect(load("master.txt")).toBe(expected);
});

test("patch takes a string, a pattern, and several sources", () => {
  const args = ["tepam", "patch", "-source", KILN, "-search_pattern", "@(\\w+)", "-src_string", "@cool@warm", "-"];
  expect(dtp(args, "tepam::procedure warm {} {}").stdout).toBe(COOL + COOL.replaceAll("cool", "warm"));
});

test("a declaration that cannot be read is located, and nothing is written", () => {
  save("computed.tcl", "tepam::procedure a {} {}\ntepam::procedure b $spec {}\n");
  save("kept.txt", "{!a!} {!b!}");
  const stderr = "computed.tcl:2:20: error: the value of $spec cannot be known without running the script\n";
  expect(dtp(["tepam", "patch", "-src_file", "kept.txt", "-out", "kept.txt", "computed.tcl"])).toEqual({
    status: 1,
    stdout: "",
    stderr,
  });
  expect(load("kept.txt")).toBe("{!a!} {!b!}");
  expect(dtp(["tepam", "list", "computed.tcl"])).toEqual({ status: 1, stdout: "a\n", stderr });
});

test("the output never replaces the source", () => {
  save("a.tcl", "tepam::procedure a {} {}");
  expect(dtp(["tepam", "generate", "-out", "./a.tcl", "a.tcl", "a"]).stderr).toContain("would replace its own source");
  expect(load("a.tcl")).toBe("tepam::procedure a {} {}");
});
