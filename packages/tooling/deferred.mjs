// Large code that few runs call, from code that cannot wait for an `import()`, goes into files that are read on demand.
import { build } from "esbuild";
import { bundlerOptions } from "./workspace.mjs";

/** Each has the path that our code imports it by, the one function that we use, and a name for its file. */
export const MARKDOWN_READER = {
  path: "./reader.generated.ts",
  call: "readerText",
  file: "./markdown-reader.cjs",
};
export const SERIALIZERS = [
  { path: "hast-util-to-html", call: "toHtml", file: "./hast-util-to-html.cjs" },
  { path: "mdast-util-to-markdown", call: "toMarkdown", file: "./mdast-util-to-markdown.cjs" },
];

/**
 * An esbuild plugin that puts a stand-in where our code imports one of `modules`. `prelude` defines `require`, if need
 * be. After the build, `bundles()` gives the `file`, `text` and `metafile` of each that was imported.
 */
export function deferring(modules, prelude = "") {
  const filter = new RegExp(`^(?:${modules.map(({ path }) => path.replaceAll(".", "\\.")).join("|")})$`);
  const folders = new Map();
  const plugin = {
    name: "deferring",
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path, importer, resolveDir }) => {
        if (importer.includes("node_modules")) return undefined;
        folders.set(path, resolveDir);
        return { path, namespace: "deferred" };
      });
      bundler.onResolve({ filter: /./, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter, namespace: "deferred" }, ({ path }) => {
        const { call, file } = modules.find((module) => module.path === path);
        return { contents: `${prelude}export const ${call} = (...given) => require("${file}").call(...given);` };
      });
    },
  };

  async function bundle({ path, call, file }) {
    const contents = `import * as library from "${path}"; exports.call = library.${call};`;
    const { outputFiles, metafile } = await build({
      ...bundlerOptions,
      stdin: { contents, resolveDir: folders.get(path) },
      write: false,
      platform: "node",
      format: "cjs",
      logLevel: "error",
    });
    return { file, text: outputFiles[0].text, metafile };
  }
  return { plugin, bundles: () => Promise.all(modules.filter(({ path }) => folders.has(path)).map(bundle)) };
}
