// Compiles kernel/index.ts to WebAssembly, as base64 in src/words/kernel.generated.js.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const source = "kernel/index.ts";
const target = "src/words/kernel.generated";
const inputs = [source, "generate.mjs", createRequire(import.meta.url).resolve("assemblyscript/package.json")];
const digest = inputs.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256")).digest("hex");
const stamp = `// Generated from ${source}, ${digest}\n`;

// Loading the compiler is slow, so an unchanged kernel is left alone.
if (!existsSync(`${target}.js`) || !readFileSync(`${target}.js`, "utf8").startsWith(stamp)) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = ["-O3", "--runtime", "stub", "--importMemory", "--enable", "simd", "--outFile", "kernel.wasm"];
  const { error, stderr } = await asc.main([source, ...flags], {
    writeFile: (_, bytes) =>
      writeFileSync(`${target}.js`, `${stamp}export const binary = "${Buffer.from(bytes).toString("base64")}";\n`),
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
}
writeFileSync(`${target}.d.ts`, "export declare const binary: string;\n");
