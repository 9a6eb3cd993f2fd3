import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { splitProgram } from "./split-program.mjs";
import { root } from "./workspace.mjs";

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
const program = require(\`\${dist}/programs/${name}/index.cjs\`);
program(require, dist);
`;

function save(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

/**
 * Runs a program whose parts are functions. This goes into the program as text, and gives each part `programText`: an
 * expression for the whole program, to be called with Node's `require`, which `dtp assemble` writes out.
 */
function runParts(parts, require, distFolder) {
  const loaded = new Map();
  const entries = () => Object.entries(parts).map(([name, part]) => `"${name}": ${part}`);
  const programText = () => `(${runParts}).bind(null, {${entries().join(",\n")}})`;
  function load(name) {
    if (!Object.hasOwn(parts, name)) return require(name);
    if (!loaded.has(name)) parts[name](load, loaded.set(name, {}).get(name), distFolder, programText);
    return loaded.get(name);
  }
  load("./main.cjs");
}

/** `companions` is a folder of files that belong beside the launcher. */
export async function bundleCommand({ name, source, output, companions }) {
  const parts = await splitProgram(source);
  const folder = join(root, "dist", "programs", name);
  rmSync(folder, { recursive: true, force: true });
  for (const [part, text] of parts) {
    // The parentheses make V8 compile the function at once, and not scan it twice.
    save(
      join(folder, part),
      `module.exports = (function (require, exports, distFolder, programText) {\n${text}\n});\n`,
    );
  }
  const getters = [...parts.keys()].map((part) => `  get "${part}"() { return require("${part}"); },\n`);
  save(join(folder, "index.cjs"), `module.exports = (${runParts}).bind(null, {\n${getters.join("")}});\n`);
  save(output, launcher(name), 0o755);
  if (companions) cpSync(companions, dirname(output), { recursive: true });
}
