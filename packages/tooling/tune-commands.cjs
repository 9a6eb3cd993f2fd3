// Runs when the package is installed, and makes the commands start sooner on this machine. They work without it.
// Each becomes a small launcher, beside its program and the code that this machine's V8 compiles from it.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { join } = require("node:path");

const home = join(__dirname, "..", "..");

// With NODE_EXTRA_CA_CERTS set, Node reads every certificate before it runs anything, which takes longer than
// converting a page. The commands make no secure connections. Windows starts them through npm's own script.
// The flag fits V8's background threads to the machine's cores; the usual four slow a batch on a small one.
const SHELL_START = `#!/bin/sh\n":" //; unset NODE_EXTRA_CA_CERTS; exec node --v8-pool-size=0 "$0" "$@"`;

// V8 ignores a cache that another version of it has made.
const LAUNCHER = `${process.platform === "win32" ? "#!/usr/bin/env node" : SHELL_START}
const { existsSync, readFileSync } = require("node:fs");
const [filename, cache] = [\`\${__filename}.program\`, \`\${__filename}.cache\`];
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
module.exports = new (require("node:vm").Script)(readFileSync(filename, "utf8"), { filename, cachedData });
module.exports.runInThisContext()(require, (url) => import(url));
`;

const SAVE_CACHE = `
const script = require(process.argv[1]);
process.on("exit", () => require("node:fs").writeFileSync(process.argv[1] + ".cache", script.createCachedData()));`;

// V8 compiles a function when it is first called, so the cache is made from a few ordinary runs.
const PAGE = `[vset V 1][manpage_begin a n [vset V]][moddesc b][titledesc c][copyright d][keywords e f][see_also g h]
[category i][require j [opt 1]][description] [package a] [uri k] [sectref L] [section L][subsection M] [example {n}]
[list_begin definitions][call [cmd o] [opt "[arg p] q"]] r [para] [emph s] [def t]
[list_begin arguments][arg_def u v] w [list_end][list_begin itemized][item] x [lb] [list_end][list_end][manpage_end]`;
const FORMATS = ["html", "nroff", "text", "markdown"];
const WARM_UPS = {
  dtp: FORMATS.map((format) => [["doc", format, "-"], PAGE]),
  dtplite: FORMATS.map((format) => [["-o", "-", format, "-"], PAGE]),
  page: [[[], "PEG g (A) A <- 'a'+ / [b-c] B? ; B <- !A . ; END;"]],
};

function tune(name, warmUps) {
  const command = join(home, "dist", "bin", `${name}.cjs`);
  const text = fs.readFileSync(command, "utf8");
  const start = text.indexOf("(function bundledProgram(");
  if (start >= 0) {
    fs.writeFileSync(`${command}.program`, text.slice(start, text.lastIndexOf("(require, ")));
    // Renamed into place, since a package manager may share the old file between projects.
    fs.writeFileSync(`${command}.new`, LAUNCHER, { mode: 0o755 });
    fs.renameSync(`${command}.new`, command);
  }
  fs.rmSync(`${command}.cache`, { force: true });
  for (const [words, input] of warmUps)
    spawnSync(process.execPath, ["-e", SAVE_CACHE, "--", command, ...words], { input });
}

// A checkout's dist is what gets packed, and must suit every machine.
if (!fs.existsSync(join(home, "pnpm-workspace.yaml"))) {
  try {
    for (const [name, warmUps] of Object.entries(WARM_UPS)) tune(name, warmUps);
  } catch (error) {
    console.warn(`tcllib-ts: the commands work, but will start a little slower: ${error.message}`);
  }
}
