// Compiles kernel/ into src/dense/kernel.generated.js: WebAssembly, and the same code as plain JavaScript.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const target = "src/dense/kernel.generated";
const sources = ["kernel", "tools"].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
const compilerManifest = createRequire(import.meta.url).resolve("assemblyscript/package.json");
const hash = createHash("sha256");
for (const path of [...sources, "generate.mjs", compilerManifest]) hash.update(readFileSync(path));
const stamp = `// Generated from kernel/, ${hash.digest("hex")}\n`;

const isCurrent = (path) => existsSync(path) && readFileSync(path, "utf8").startsWith(stamp);

if (!isCurrent(`${target}.js`) || !isCurrent(`${target}.d.ts`)) {
  // Loading the compiler takes longer than all the rest of a build.
  const { compileKernel } = await import("./tools/compile.mjs");
  const { toJavaScript } = await import("./tools/to-javascript.mjs");
  const binary = await compileKernel({ shared: false });
  const sharedBinary = await compileKernel({ shared: true });
  const base64 = (bytes) => JSON.stringify(Buffer.from(bytes).toString("base64"));
  writeFileSync(
    `${target}.js`,
    `${stamp}export const binary = ${base64(binary)};
export const sharedBinary = ${base64(sharedBinary)};
export function plainKernel(cells) {\n${toJavaScript(binary)}\n}\n`,
  );
  writeFileSync(
    `${target}.d.ts`,
    `${stamp}export declare const binary: string;
export declare const sharedBinary: string;
export declare function plainKernel(cells: Float64Array): unknown;\n`,
  );
}
