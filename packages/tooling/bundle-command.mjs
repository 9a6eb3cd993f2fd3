import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { noticesFor } from "./notices.mjs";
import { bundlerOptions } from "./workspace.mjs";

/** Code that V8 has cached cannot use `import()`, so a command is handed a function that does it. */
const importThroughParameter = {
  name: "import-through-parameter",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/\bawait import\((?!")/g, "await importByUrl("),
      loader: "ts",
    }));
  },
};

/**
 * A command is one CommonJS file with all that it needs, since Node starts that fastest. It is wrapped in a function,
 * whose text `dtp assemble` writes out and tune-commands.cjs has V8 compile ahead.
 */
export async function bundleCommand({ source, output }) {
  const { metafile, outputFiles } = await build({
    ...bundlerOptions,
    entryPoints: [source],
    outfile: output,
    write: false,
    format: "cjs",
    platform: "node",
    // Half the text to read at each start. Names stay, for stack traces.
    minifyWhitespace: true,
    plugins: [importThroughParameter],
    supported: { "dynamic-import": false },
  });
  const notices = noticesFor(metafile)
    .replace(/^/gm, "// ")
    .replaceAll("©", "(c)")
    .replace(/[“”‘’]/g, "'");
  const program = `(function bundledProgram(require, importByUrl) {\n${outputFiles[0].text}\n${notices}\n})`;
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, `#!/usr/bin/env node\n${program}(require, (url) => import(url));\n`, { mode: 0o755 });
}
