// Compiles a kernel, written in AssemblyScript, into a module that math-core's `startKernel` can load.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/**
 * Builds one entry of a package's `kernels`, in its package.json:
 * - `source`: the kernel's entry file. It may import from anywhere in its folder.
 * - `target`: the module to write, without its ending. It exports `binary`, the WebAssembly as base64.
 * - `shared`: it also exports `sharedBinary`, for a memory that threads share.
 * - `javaScript`: it also exports `plainKernel(cells)`, the same code for places where WebAssembly is forbidden.
 */
export async function buildKernel(home, kernel) {
  const target = join(home, kernel.target);
  const stamp = `// Generated from ${kernel.source}, ${fingerprint(home, kernel)}\n`;
  const isCurrent = (path) => existsSync(path) && readFileSync(path, "utf8").startsWith(stamp);
  // Loading the compiler takes longer than all the rest of a build.
  if (isCurrent(`${target}.js`) && isCurrent(`${target}.d.ts`)) return;

  const code = [];
  const types = [];
  const addBinary = (name, bytes) => {
    code.push(`export const ${name} = "${Buffer.from(bytes).toString("base64")}";`);
    types.push(`export declare const ${name}: string;`);
  };
  const binary = await compile(home, kernel.source);
  addBinary("binary", binary);
  if (kernel.shared) addBinary("sharedBinary", withSharedMemory(binary));
  if (kernel.javaScript) {
    const { toJavaScript } = await import("./kernel-to-javascript.mjs");
    code.push(`export function plainKernel(cells) {\n${toJavaScript(binary)}\n}`);
    types.push("export declare function plainKernel(cells: Float64Array): unknown;");
  }
  writeFileSync(`${target}.js`, `${stamp}${code.join("\n")}\n`);
  writeFileSync(`${target}.d.ts`, `${stamp}${types.join("\n")}\n`);
}

function fingerprint(home, kernel) {
  const folder = join(home, dirname(kernel.source));
  const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const tools = ["./kernel.mjs", "./kernel-to-javascript.mjs", "assemblyscript/package.json"];
  const { resolve } = createRequire(import.meta.url);
  const hash = createHash("sha256").update(JSON.stringify(kernel));
  for (const path of [...sources.sort().map((name) => join(folder, name)), ...tools.map((tool) => resolve(tool))]) {
    hash.update(readFileSync(path));
  }
  return hash.digest("hex");
}

/** A module must say whether the memory that it imports is shared. Changing that alone saves compiling it again. */
function withSharedMemory(binary) {
  const importSection = (...limits) => {
    const entry = [3, ...Buffer.from("env"), 6, ...Buffer.from("memory"), 2, ...limits];
    return Buffer.from([2, entry.length + 1, 1, ...entry]);
  };
  // The limits are flags, the least number of pages and, for a shared memory, the most: 65536.
  const [own, shared] = [importSection(0, 0), importSection(3, 0, 0x80, 0x80, 4)];
  const at = Buffer.from(binary).indexOf(own);
  if (at < 0) throw new Error("A kernel for shared memory must import nothing else, and hold no data.");
  return Buffer.concat([binary.subarray(0, at), shared, binary.subarray(at + own.length)]);
}

async function compile(home, source) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = ["-O3", "--noAssert", "--runtime", "stub", "--importMemory", "--noExportMemory", "--enable", "simd"];
  // This warning is about exports of the module, but is given for those of every file.
  flags.push("--disableWarning", "112");
  let binary;
  const { error, stderr } = await asc.main([source, "--baseDir", home, "--outFile", "kernel.wasm", ...flags], {
    writeFile: (_, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}
