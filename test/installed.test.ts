import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LIBRARIES } from "../packages/math-linearalgebra/test/native/libraries.mjs";
import { hasChromium, launchChromium } from "./support/browser.ts";
import { checkout, manualPage } from "./support/commands.ts";
import { examplesOfMarkdown, examplesOfPage, isRun, runExamples } from "./support/examples.ts";
import { installPackage } from "./support/install.ts";

const read = (path) => readFileSync(join(checkout, path), "utf8");
const manifest = JSON.parse(read("package.json"));
const subpaths = Object.keys(manifest.exports).filter((subpath) => manifest.exports[subpath].types);
const importsOf = (list) =>
  list.map((subpath, index) => `export * as library${index} from "tcllib-ts${subpath.slice(1)}";`).join("\n");

let folder = "";
let project = "";
const run = (program, words, input) => spawnSync(program, words, { cwd: project, encoding: "utf8", input });
const command = (name, words, input) => run(join(project, "node_modules", ".bin", name), words, input);

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "tcllib-ts-"));
  project = installPackage(folder);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the commands run, load a user's format, and assemble themselves", () => {
  writeFileSync(join(project, "name.mjs"), "export function page() { this.compiler = (tree) => tree.name; }");
  expect(command("dtp", ["--version"]).stdout).toBe(`${manifest.version}\n`);
  expect(command("dtplite", ["-o", "-", "html", "-"], manualPage("kiln")).stdout).toContain("<p>kiln - About kiln</p>");
  expect(command("dtp", ["doc", "./name.mjs", "-"], manualPage("kiln"))).toMatchObject({ stdout: "kiln", stderr: "" });
  command("dtp", ["assemble", "alone"]);
  expect(run("./alone", ["doc", "./name.mjs", "-"], manualPage("kiln"))).toMatchObject({ stdout: "kiln", stderr: "" });
});

test("publint has nothing to say", async () => {
  const { messages, pkg } = await publint({ pkgDir: join(project, "node_modules", "tcllib-ts"), pack: false });
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
});

test("every subpath has types that check strictly, and they follow the arguments", () => {
  const source = `${importsOf(subpaths)}
    import { matmul } from "tcllib-ts/math-linearalgebra";
    import { parse } from "tcllib-ts/doctools";
    export const vector: number[] = matmul([[1, 2], [3, 4]], [1, 1]);
    // @ts-expect-error A matrix times a matrix is no vector.
    export const wrong: number[] = matmul([[1]], [[1]]);
    // @ts-expect-error A toc has no version.
    export const version = () => parse("toc", "").version;`;
  writeFileSync(join(project, "typed.ts"), source);
  const tsc = join(checkout, "node_modules", "typescript", "bin", "tsc");
  const result = run(process.execPath, [
    tsc,
    "--strict",
    "--noEmit",
    "--target",
    "es2022",
    "--module",
    "nodenext",
    "typed.ts",
  ]);
  expect(result).toMatchObject({ status: 0, stdout: "" });
});

test.skipIf(!hasChromium)("the libraries bundle for a browser, and doctools works there", async () => {
  const contents = `${importsOf(subpaths.filter((subpath) => !/\/(node|native)$/.test(subpath)))}\nexport * from "tcllib-ts/doctools";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    write: false,
    globalName: "bundle",
  });
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.addScriptTag({ content: outputFiles[0].text });
    const html = await tab.evaluate(
      (text) => new bundle.Doctools({ format: "html", files: bundle.memoryFiles({ part: "[cmd fire]" }) }).format(text),
      manualPage("kiln", "[include part]"),
    );
    await tab.setContent(html);
    expect(await tab.textContent("#section1 .cmd")).toBe("fire");
  } finally {
    await browser.close();
  }
});

test("nothing native is installed, and the system's BLAS says what it needs", () => {
  const script = 'import { useSystemBlas } from "tcllib-ts/math-linearalgebra/native"; await useSystemBlas();';
  expect(run(process.execPath, ["--input-type=module"], script).stderr).toContain("npm install koffi");
});

describe("the manual", () => {
  beforeAll(() => symlinkSync(join(checkout, "node_modules", "koffi"), join(project, "node_modules", "koffi")));
  const canRun = ({ text }) => LIBRARIES.length > 0 || !text.includes("useSystemBlas");
  const pages = readdirSync(join(checkout, "docs-src"), { recursive: true }).filter((name) => name.endsWith(".man"));
  const documents = [
    ["README.md", examplesOfMarkdown(read("README.md"))],
    ...pages.map((name) => [name, examplesOfPage(join(checkout, "docs-src", name))]),
  ];

  test("passes the strict check", () => {
    expect(command("dtp", ["check", "-strict", join(checkout, "docs-src")])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d+ files checked/),
    });
  });

  test.each(documents.filter(([, examples]) => examples.some(isRun)))(
    "the examples of %s give what it says",
    (name, examples) => {
      runExamples(examples.filter(canRun), project, name);
    },
    // A page of the reference has hundreds.
    600_000,
  );
});
