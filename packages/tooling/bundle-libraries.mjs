// Each library is built twice. Node loads a few large files fastest; a bundler, which picks the `module` condition of
// our exports, drops unused code reliably only where it is in a file of its own.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";
import { deferring, MARKDOWN_READER } from "./deferred.mjs";
import { noticesFor } from "./notices.mjs";
import { bundlerOptions, manifest, root } from "./workspace.mjs";

const libraryOptions = {
  ...bundlerOptions,
  chunkNames: "chunks/[hash]",
  splitting: true,
  sourcemap: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  external: ["node:*", ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
};

const REQUIRE =
  'import { createRequire } from "node:module"; const require = (file) => createRequire(import.meta.url)(file);';

export async function bundleLibraries(libraries) {
  if (libraries.length === 0) return;
  const deferred = deferring([MARKDOWN_READER], REQUIRE);
  // Libraries share chunks, so that a class is the same class through every subpath.
  const { metafile } = await build({
    ...libraryOptions,
    entryPoints: libraries.map(({ source, output }) => ({ in: source, out: basename(output, ".js") })),
    outdir: join(root, "dist"),
    plugins: [deferred.plugin],
  });
  for (const { file, text } of await deferred.bundles()) writeFileSync(join(root, "dist", file), text);
  writeFileSync(join(root, "dist", "THIRD-PARTY-NOTICES.md"), noticesFor(metafile));
  const { outputFiles } = await build({
    ...libraryOptions,
    write: false,
    entryPoints: Object.keys(metafile.inputs).filter(isOurModule),
    outbase: join(root, "packages"),
    outdir: join(root, "dist", "modules"),
    plugins: [keepOurModulesApart(metafile)],
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(IDLE_IMPORT, ""));
  }
}

/** esbuild has every module import the chunk of its helpers, used or not, and users' bundlers warn of each such line. */
const IDLE_IMPORT = /^import "[./]+\/(?:chunks\/)?[A-Z\d]{8}\.js";$/gm;

const isOurModule = (path) => /^packages\/.*\.[jt]s$/.test(path) && !path.includes("node_modules");

/** Leaves our imports of one another as imports, by the paths that the first build found for them. */
function keepOurModulesApart({ inputs }) {
  const slashed = (path) => path.replaceAll("\\", "/");
  return {
    name: "keep-our-modules-apart",
    setup(bundler) {
      bundler.onResolve({ filter: /^(\.|@tcllib-ts\/)/ }, ({ path, importer }) => {
        const found = inputs[slashed(relative(root, importer))]?.imports.find(({ original }) => original === path);
        if (!found || !isOurModule(found.path)) return undefined;
        const target = slashed(relative(dirname(importer), resolve(root, found.path))).replace(/\.ts$/, ".js");
        return { path: target.startsWith(".") ? target : `./${target}`, external: true };
      });
    },
  };
}
