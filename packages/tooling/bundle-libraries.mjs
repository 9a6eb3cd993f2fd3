import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { noticesFor } from "./notices.mjs";
import { bundlerOptions, manifest, root } from "./workspace.mjs";

/** Libraries share chunks, so that a class is the same class through every subpath. */
export async function bundleLibraries(libraries) {
  if (libraries.length === 0) return;
  const { metafile } = await build({
    ...bundlerOptions,
    entryPoints: libraries.map(({ source, output }) => ({ in: source, out: basename(output, ".js") })),
    outdir: join(root, "dist"),
    chunkNames: "chunks/[hash]",
    splitting: true,
    format: "esm",
    platform: "neutral",
    mainFields: ["module", "main"],
    external: ["node:*", ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
  });
  writeFileSync(join(root, "dist", "THIRD-PARTY-NOTICES.md"), noticesFor(metafile));
}
