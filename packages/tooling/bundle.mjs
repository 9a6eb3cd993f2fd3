import { chmodSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { manifest, root } from "./workspace.mjs";

const shared = { absWorkingDir: root, bundle: true, target: "node20", metafile: true, logLevel: "warning" };

/** Libraries share chunks, so that a class is the same class through every subpath. Returns the files read. */
export async function bundleLibraries(libraries) {
  const { metafile } = await build({
    ...shared,
    entryPoints: libraries.map(({ source, output }) => ({ in: source, out: basename(output, ".js") })),
    outdir: join(root, "dist"),
    chunkNames: "chunks/[hash]",
    splitting: true,
    format: "esm",
    platform: "neutral",
    mainFields: ["module", "main"],
    external: ["node:*", ...Object.keys(manifest.dependencies)],
  });
  return Object.keys(metafile.inputs);
}

/** A command is one CommonJS file with all that it needs, since Node starts that fastest. Returns the files read. */
export async function bundleCommand({ source, output }) {
  const { metafile } = await build({
    ...shared,
    entryPoints: [source],
    outfile: output,
    format: "cjs",
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(output, 0o755);
  return Object.keys(metafile.inputs);
}
