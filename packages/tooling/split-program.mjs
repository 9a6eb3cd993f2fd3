// Node 20 reads and scans all the text of a program at each start, which takes longer than converting a page. So a
// program is cut into parts that are read when they are needed, in CommonJS, which Node starts fastest.
import { basename } from "node:path";
import { build, transform } from "esbuild";
import { rollup } from "rollup";
import { deferring, MARKDOWN_READER, SERIALIZERS } from "./deferred.mjs";
import { noticesFor } from "./notices.mjs";
import { bundlerOptions } from "./workspace.mjs";

const options = { ...bundlerOptions, write: false, platform: "node", outdir: "parts" };

/** The text of each part, by the name that the others require it by. The program starts with `./main.cjs`. */
export async function splitProgram(source) {
  const deferred = deferring([MARKDOWN_READER, ...SERIALIZERS]);
  const { metafile, outputFiles } = await build({
    ...options,
    entryPoints: { main: source },
    format: "esm",
    splitting: true,
    plugins: [deferred.plugin],
  });
  const parts = await joinChunks(new Map(outputFiles.map(({ path, text }) => [`./${basename(path)}`, text])));
  const outputs = Object.values(metafile.outputs);
  for (const part of await deferred.bundles()) {
    parts.set(part.file, part.text);
    outputs.push(...Object.values(part.metafile.outputs));
  }
  for (const [name, text] of parts) {
    // Half the text to read. Names stay, for stack traces.
    parts.set(name, (await transform(text, { target: options.target, minifyWhitespace: true })).code);
  }
  return parts.set("./notices.cjs", noticesFor({ outputs }).replace(/^/gm, "// "));
}

/** esbuild splits only ES modules, and finely. Rollup joins all that a start needs, so that it calls itself directly. */
async function joinChunks(chunks) {
  const bundle = await rollup({
    input: { main: "./main.js" },
    external: (name) => !chunks.has(name),
    plugins: [{ name: "chunks", resolveId: (name) => name, load: (name) => chunks.get(name) }],
    preserveEntrySignatures: false,
    treeshake: false,
    logLevel: "silent",
  });
  const { output } = await bundle.generate({
    format: "cjs",
    entryFileNames: "[name].cjs",
    chunkFileNames: ({ name }) => `${name.replace(/-[A-Z\d]{8}$/, "")}.cjs`,
    exports: "named",
    externalLiveBindings: false,
    hoistTransitiveImports: false,
  });
  return new Map(output.map(({ fileName, code }) => [`./${fileName}`, code]));
}
