// Node 20 reads and scans all the text of a program at each start, which takes longer than converting a page. So a
// program is cut into parts that are read when they are needed, in CommonJS, which Node starts fastest.
import { basename } from "node:path";
import { build, transform } from "esbuild";
import { rollup } from "rollup";
import { noticesFor } from "./notices.mjs";
import { bundlerOptions } from "./workspace.mjs";

/** Large libraries that few runs call, from code that cannot wait for an `import()`; each with the function we use. */
const CALLED_RARELY = { "hast-util-to-html": "toHtml", "mdast-util-to-markdown": "toMarkdown" };

const options = { ...bundlerOptions, write: false, platform: "node", outdir: "parts" };

/** The text of each part, by the name that the others require it by. The program starts with `./main.cjs`. */
export async function splitProgram(source) {
  const deferred = new Map();
  const { metafile, outputFiles } = await build({
    ...options,
    entryPoints: { main: source },
    format: "esm",
    splitting: true,
    plugins: [deferLibraries(deferred)],
  });
  const parts = await joinChunks(new Map(outputFiles.map(({ path, text }) => [`./${basename(path)}`, text])));
  const outputs = Object.values(metafile.outputs);
  for (const [name, resolveDir] of deferred) {
    const contents = `import * as library from "${name}"; exports.call = library.${CALLED_RARELY[name]};`;
    const library = await build({ ...options, stdin: { contents, resolveDir }, format: "cjs", logLevel: "error" });
    parts.set(`./${name}.cjs`, library.outputFiles[0].text);
    outputs.push(...Object.values(library.metafile.outputs));
  }
  for (const [name, text] of parts) {
    // Half the text to read. Names stay, for stack traces.
    parts.set(name, (await transform(text, { target: options.target, minifyWhitespace: true })).code);
  }
  return parts.set("./notices.cjs", noticesFor({ outputs }).replace(/^/gm, "// "));
}

/** Puts a stand-in where our code imports one of those libraries, and notes in `deferred` from which folder. */
function deferLibraries(deferred) {
  const filter = new RegExp(`^(?:${Object.keys(CALLED_RARELY).join("|")})$`);
  return {
    name: "defer-libraries",
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path, importer, resolveDir }) => {
        if (importer.includes("node_modules")) return undefined;
        deferred.set(path, resolveDir);
        return { path, namespace: "deferred" };
      });
      bundler.onResolve({ filter: /./, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter, namespace: "deferred" }, ({ path }) => ({
        contents: `export const ${CALLED_RARELY[path]} = (...given) => require("./${path}.cjs").call(...given);`,
      }));
    },
  };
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
