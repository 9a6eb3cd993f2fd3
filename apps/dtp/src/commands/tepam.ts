import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import { importPlugin, isFile } from "@tcllib-ts/tcl/node";
import type { DocOptions, Reading } from "@tcllib-ts/tepam-docgen";
import { ENCODING, emit, OUT, outputFile } from "../cli/shared.ts";
import { type CommandSpec, type GivenOptions, type OptionSpec, UsageError } from "../cli/specification.ts";
import { print, report } from "../cli/terminal.ts";

type Library = typeof import("@tcllib-ts/tepam-docgen") & typeof import("@tcllib-ts/tepam-docgen/node");

const FILE = { "<file>": "Tcl source with tepam::procedure declarations, or - for standard input; it is not run" };
const SOURCE: OptionSpec = { usage: "-source FILE", help: "read this Tcl source first; may be repeated" };
const SHARED: OptionSpec[] = [
  { usage: "-format FORMAT", help: "TXT (the default), HTML, POD, DT, or a JavaScript module" },
  { usage: "-style STYLE", help: "Tcl (the default) or C" },
  { ...OUT, help: `${OUT.help}; also -dest_file`, aliases: ["o", "dest_file"] },
  { usage: "-max_line_length N", help: "TXT: the longest line (80)" },
  SOURCE,
  ENCODING,
];

/** Gives `work` the library, which is loaded only now, and the sources. */
function withSources(
  work: (
    library: Library,
    readings: Reading[],
    name: string | undefined,
    options: GivenOptions,
  ) => void | Promise<void>,
): CommandSpec["run"] {
  return async ([file, ...words], options) => {
    const library = { ...(await import("@tcllib-ts/tepam-docgen")), ...(await import("@tcllib-ts/tepam-docgen/node")) };
    const files = [...options.all("source").flat(), file];
    checkFiles(files, options);
    try {
      const readings = files.map((path) => library.readProcedureFile(path, options.get("encoding")));
      await work(library, readings, words.length > 0 ? words.join(" ") : undefined, options);
    } catch (error) {
      if (!(error instanceof library.TepamError) || error.problems.length === 0) throw error;
      report(error.message);
      process.exitCode = 1;
    }
  };
}

function checkFiles(sources: readonly string[], options: GivenOptions): void {
  const master = options.get("src_file");
  if ([...sources, master].filter((path) => path === "-").length > 1) {
    throw new UsageError("only one of the inputs can be standard input");
  }
  for (const source of sources) options.files.protect(source);
}

async function formatOf(name: string | undefined): Promise<unknown> {
  if (name === undefined || /^(?:txt|html|pod|dt)$/i.test(name)) return name;
  return (await importPlugin(name)) ?? name;
}

/** The library checks the format and the style. */
async function docOptions({ formatProblem }: Library, options: GivenOptions): Promise<DocOptions> {
  const length = options.get("max_line_length");
  if (length !== undefined && !/^[1-9]\d{0,8}$/.test(length)) {
    throw new UsageError(`-max_line_length takes a whole number above 0, not "${length}"`);
  }
  return {
    format: (await formatOf(options.get("format"))) as DocOptions["format"],
    style: options.get("style") as DocOptions["style"],
    maxLineLength: length === undefined ? undefined : Number(length),
    onWarning: (problem) => report(formatProblem(problem)),
  };
}

/** A file that links to the usual style sheet gets one beside it, unless it has one. */
function emitWithStyle(
  { STYLE_SHEET, STYLE_SHEET_NAME }: Library,
  content: string | Uint8Array,
  options: GivenOptions,
): void {
  emit(content, options);
  const output = outputFile(options);
  if (output === undefined || output.startsWith("/dev/") || !isFile(output)) return;
  const path = join(dirname(output), STYLE_SHEET_NAME);
  const isLinked = Buffer.from(content).includes(`href="${STYLE_SHEET_NAME}"`);
  if (isLinked && !lstatSync(path, { throwIfNoEntry: false })) options.files.write(path, STYLE_SHEET);
}

const style: CommandSpec = {
  name: "style",
  summary: "Print the style sheet for the HTML format.",
  options: [OUT],
  examples: ["dtp tepam style > tepam_doc_stylesheet.css"],

  async run(_, options) {
    emit((await import("@tcllib-ts/tepam-docgen")).STYLE_SHEET, options);
  },
};

const generate: CommandSpec = {
  name: "generate",
  summary: "Write the documentation of a procedure and its sub-commands.",
  operands: { ...FILE, "<name...>": "the procedure, with its namespace; more words name a sub-command" },
  options: [
    ...SHARED,
    { usage: "-header_footer", help: "make a whole file, as -out always does" },
    { usage: "-css_file ADDRESS", help: "HTML: the style sheet to link to (tepam_doc_stylesheet.css)" },
    { usage: "-doc_version VERSION", help: "DT: the version in the header (1.0.3)" },
  ],
  examples: [
    "dtp tepam generate kiln.tcl kiln::fire",
    "dtp tepam generate -format DT -out fire.man kiln.tcl kiln::fire",
  ],

  run: withSources(async (library, readings, name = "", options) => {
    const text = library.generate(readings, name, {
      ...(await docOptions(library, options)),
      headerFooter: options.has("header_footer") || outputFile(options) !== undefined,
      cssFile: options.get("css_file"),
      version: options.get("doc_version"),
    });
    emitWithStyle(library, text, options);
  }),
};

const patch: CommandSpec = {
  name: "patch",
  summary: "Replace the placeholders in a master document with documentation.",
  description: "A placeholder is {!NAME!}. With -out, prints how many were replaced.",
  operands: { ...FILE, "[name...]": "replace only the placeholders of this procedure" },
  options: [
    { usage: "-src_file FILE", help: "the master document, or - for standard input" },
    { usage: "-src_string TEXT", help: "the master document's text" },
    { usage: "-search_pattern PATTERN", help: "a Tcl regular expression whose first group is the procedure's name" },
    ...SHARED,
  ],
  examples: ["dtp tepam patch -format HTML -src_file master.html -out kiln.html kiln.tcl"],

  run: withSources(async (library, readings, name, options) => {
    const [srcFile, destFile] = [options.get("src_file"), outputFile(options)];
    if (options.has("src_file") === options.has("src_string")) {
      throw new UsageError("give the master document with either -src_file or -src_string");
    }
    const settings = { ...(await docOptions(library, options)), name, searchPattern: options.get("search_pattern") };
    let count: number;
    if (srcFile === undefined) {
      const patched = library.patch(readings, options.get("src_string") ?? "", settings);
      emitWithStyle(library, patched.text, options);
      count = patched.count;
    } else {
      const patched = library.patchFile(readings, srcFile, { ...settings, encoding: options.get("encoding") });
      options.files.allowRewrite(srcFile);
      emitWithStyle(library, patched.bytes, options);
      count = patched.count;
    }
    if (destFile !== undefined) print(`${count}\n`);
  }),
};

const list: CommandSpec = {
  name: "list",
  summary: "Print the names of the declared procedures, and report the declarations that cannot be read.",
  operands: FILE,
  options: [OUT, SOURCE, ENCODING],

  run: withSources(({ formatProblem }, readings, _, options) => {
    const problems = readings.flatMap((reading) => reading.problems);
    for (const problem of problems) report(formatProblem(problem));
    const names = new Set(readings.flatMap(({ procedures }) => procedures.map(({ name }) => `${name}\n`)));
    emit([...names].join(""), options);
    if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
  }),
};

export const tepam: CommandSpec = {
  name: "tepam",
  summary: "Document Tcl procedures from their TEPAM declarations.",
  subcommands: [generate, patch, list, style],
};
