import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { checkout } from "./support/commands.ts";

const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
const libraries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, target]) => [`tcllib-ts${subpath.slice(1)}`, target]);

async function bundled(contents, platform = "browser") {
  const stdin = { contents, resolveDir: checkout };
  // koffi is a native addon, which no bundler can take in.
  const options = { platform, bundle: true, minify: true, format: "esm", external: ["koffi"], write: false };
  const { outputFiles, warnings } = await build({ stdin, ...options });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

test.each([
  ["escapeText", "doctools", 20_000],
  ["matmul", "math-linearalgebra", 60_000],
])("%s alone makes a small bundle", async (name, library, bytes) => {
  const code = await bundled(`export { ${name} } from "tcllib-ts/${library}";`);
  expect(Buffer.byteLength(code)).toBeLessThan(bytes);
});

test.each(libraries)("an unused import of %s costs nothing", async (name) => {
  expect(await bundled(`import * as unused from "${name}";`, "node")).toBe("");
});

test.each(libraries)("a bundler and Node find the same exports in %s, with source maps", (_, target) => {
  const exportsOf = (file) => {
    const script = `console.log(Object.keys(await import("${file}")).join())`;
    return spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: checkout, encoding: "utf8" });
  };
  expect(exportsOf(target.module)).toMatchObject({ status: 0, stdout: exportsOf(target.default).stdout });
  for (const file of [target.module, target.default]) expect(existsSync(join(checkout, `${file}.map`))).toBe(true);
});

test("one class catches a singular matrix from any package", async () => {
  const code = await bundled(`
    import { inverse, SingularMatrixError } from "tcllib-ts/math-linearalgebra";
    import { matrices, QQ } from "tcllib-ts/math-exact";
    import * as ball from "tcllib-ts/math-ball";
    for (const invert of [inverse, matrices(QQ).inverse, ball.matrices(ball.QQbar).inverse]) {
      try { invert([[1, 2], [2, 4]]); } catch (error) {
        console.log(error instanceof SingularMatrixError && error instanceof ball.SingularMatrixError);
      }
    }`);
  const { stdout } = spawnSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" });
  expect(stdout).toBe("true\ntrue\ntrue\n");
});

test.each(libraries)("the errors of %s keep their names in the build", async (_, target) => {
  const errors = Object.entries(await import(join(checkout, target.default))).filter(([name]) =>
    /^[A-Z]\w*Error$/.test(name),
  );
  expect(errors.map(([, Kind]) => Kind.name)).toEqual(errors.map(([name]) => name));
});
