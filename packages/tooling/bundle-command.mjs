import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { noticesFor } from "./notices.mjs";
import { bundlerOptions, root } from "./workspace.mjs";

/**
 * Makefiles run `tclsh path/to/dtplite`, so a launcher is a script in both languages. What is a comment to Node is the
 * program for Tcl, which stops reading at Control-Z. Each argument gets a prefix, or `exec` would take `<<` or `>` in a
 * label for a redirection.
 */
const TCL_HEADER = `"list" /* For Tcl:
set words {}
foreach word $argv {lappend words =$word}
try {
    exec -- node [file normalize [info script]] --from-tcl {*}$words <@stdin >@stdout 2>@stderr
} trap CHILDSTATUS {message details} {
    exit [lindex [dict get $details -errorcode] 2]
}
exit 0
\x1a*/;`;

/** Node's compile cache holds only what is loaded after it is turned on, so the program is a file of its own. */
const launcher = (name) => `#!/usr/bin/env node
${TCL_HEADER}
if (process.argv[2] === "--from-tcl") process.argv.push(...process.argv.splice(2).slice(1).map((word) => word.slice(1)));
require("node:module").enableCompileCache?.();
// With --preserve-symlinks-main, this file goes by the name of the link to it.
const dist = require("node:path").join(require("node:fs").realpathSync.native(__filename), "..", "..");
const program = require(\`\${dist}/programs/${name}.cjs\`);
program(require, dist);
`;

function save(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

/**
 * A program is one CommonJS file with all that it needs, since Node starts that fastest. It is wrapped in a function,
 * whose text `dtp assemble` writes out. `companions` is a folder of files that belong beside the launcher.
 */
export async function bundleCommand({ name, source, output, companions }) {
  const { metafile, outputFiles } = await build({
    ...bundlerOptions,
    entryPoints: [source],
    outfile: output,
    write: false,
    format: "cjs",
    platform: "node",
    // Half the text to read at each start. Names stay, for stack traces.
    minifyWhitespace: true,
  });
  const notices = noticesFor(metafile)
    .replace(/^/gm, "// ")
    .replaceAll("©", "(c)")
    .replace(/[“”‘’]/g, "'");
  // The parentheses make V8 compile the function at once, and not scan it twice.
  const program = `module.exports = (function bundledProgram(require, distFolder) {\n${outputFiles[0].text}\n${notices}\n});\n`;
  save(join(root, "dist", "programs", `${name}.cjs`), program);
  save(output, launcher(name), 0o755);
  if (companions) cpSync(companions, dirname(output), { recursive: true });
}
