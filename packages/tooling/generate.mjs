import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import peggy from "peggy";
import { buildKernel } from "./kernel.mjs";
import { root } from "./workspace.mjs";

/**
 * Makes a workspace folder's `*.generated.*` files: a parser for each Peggy grammar under `src`,
 * the kernels that its package.json lists, then whatever the folder's own `generate.mjs` writes.
 */
export async function generate(folder) {
  const sources = join(root, folder, "src");
  if (!existsSync(sources)) return;
  for (const name of readdirSync(sources, { recursive: true })) {
    if (name.endsWith(".peggy")) compileGrammar(join(sources, name));
  }
  const { kernels = [] } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  for (const kernel of kernels) await buildKernel(join(root, folder), kernel);
  const script = join(root, folder, "generate.mjs");
  if (existsSync(script))
    execFileSync(process.execPath, [script], { cwd: join(root, folder), stdio: ["ignore", 2, 2] });
}

/** A grammar names its start rules in a comment, `// start: A B`; the default is its first rule. */
function compileGrammar(path) {
  const grammar = readFileSync(path, "utf8");
  const startRules = /^\/\/ start: (.+)$/m.exec(grammar)?.[1].split(/\s+/);
  const options = { grammarSource: path, output: "source", format: "es" };
  try {
    const parser = peggy.generate(grammar, startRules ? { ...options, allowedStartRules: startRules } : options);
    const stem = path.replace(/\.peggy$/, ".generated");
    writeFileSync(`${stem}.js`, parser);
    writeFileSync(`${stem}.d.ts`, PARSER_TYPES);
  } catch (error) {
    throw error.format ? new Error(error.format([{ source: path, text: grammar }])) : error;
  }
}

const PARSER_TYPES = `interface Place { offset: number; line: number; column: number }
export declare class SyntaxError extends globalThis.SyntaxError {
  location: { start: Place; end: Place };
  expected: { type: string; text?: string; description?: string }[] | null;
  found: string | null;
}
export declare function parse(input: string, options?: { startRule?: string; [option: string]: unknown }): unknown;
`;
