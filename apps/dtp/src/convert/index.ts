import { basename } from "node:path";
import {
  builtInFormats,
  DocumentError,
  type Exporter,
  type ExportPlugin,
  FormatError,
  formatExport,
  type Importer,
  type ImportPlugin,
  IndexExporter,
  IndexImporter,
  indexStructure,
  type Structure,
  TocExporter,
  TocImporter,
  tocStructure,
} from "@tcllib-ts/doctools";
import { diskFiles, loadFormat, recognize } from "@tcllib-ts/doctools/internal";
import { closestName } from "@tcllib-ts/tcl";
import { FileError, importPlugin, isSameFile } from "@tcllib-ts/tcl/node";
import { emit, outputFile, readInput, readMap, runOptions } from "../cli/shared.ts";
import { type GivenOptions, UsageError } from "../cli/specification.ts";
import { report } from "../cli/terminal.ts";

interface Source {
  path: string;
  value: string;
}

/** A built-in format's name, or a user's module, which is checked by the manager that gets it. */
type Choice = string | (ImportPlugin<never> & ExportPlugin<unknown>);

interface Job {
  sources: Source[];
  from?: Choice;
  to: Choice;
  options: GivenOptions;
}

/** These names always mean version 2's own layouts. */
const OWN_LAYOUT = /^(?:doctoc|docidx|json|serial|html|nroff|text|wiki)$/;
const KIND_OF_FORMAT = new Map<unknown, string>([
  ["doctoc", "toc"],
  ["docidx", "index"],
]);
const STANDARD_VARIABLES = ["user", "format", "file", "map"];

/** The work of `dtp convert`. */
export async function convertFiles(format: string, paths: readonly string[], options: GivenOptions): Promise<void> {
  const from = options.get("from");
  const sources = paths.flatMap((path) => readSource(path, options));
  if (sources.length === 0) return;
  const job: Job = {
    sources,
    from: from === undefined ? undefined : await choose(from),
    to: await chooseOutput(format),
    options,
  };
  protectSources(job);
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const reading = {
    files: diskFiles(runOptions(options)),
    locale: options.get("locale") ?? (LC_ALL || LC_MESSAGES || LANG),
    config: Object.fromEntries(options.all("vset")),
  };
  if (kindOf(job) === "toc") await carryOut(job, new TocImporter(reading), tocStructure, new TocExporter());
  else await carryOut(job, new IndexImporter(reading), indexStructure, new IndexExporter());
}

function fail(message: string): void {
  report(message);
  process.exitCode = 1;
}

function readSource(path: string, options: GivenOptions): Source[] {
  try {
    return [{ path: path === "-" ? "<stdin>" : path, value: readInput(path, options) }];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    fail(error.message);
    return [];
  }
}

async function choose(specifier: string): Promise<Choice> {
  const plugin = OWN_LAYOUT.test(specifier)
    ? undefined
    : ((await importPlugin(specifier)) as { name?: string } | undefined);
  if (!plugin) return specifier;
  // Inheriting keeps the methods of a plugin that is an instance of a class.
  return plugin.name ? (plugin as Choice) : Object.create(plugin, { name: { value: specifier } });
}

/** Where version 2 has no layout, and a module is no export plugin, any format for tocs or indexes will do. */
async function chooseOutput(specifier: string): Promise<Choice> {
  const isOtherBuiltIn = !OWN_LAYOUT.test(specifier) && builtInFormats.some(({ name }) => name === specifier);
  if (!isOtherBuiltIn) {
    const choice = await choose(specifier);
    if (typeof choice === "string" || "export" in choice || !["page", "toc", "index"].some((kind) => kind in choice))
      return choice;
  }
  return formatExport(await loadFormat(specifier)) as Choice;
}

function kindOf({ sources, from, to, options }: Job): string {
  const given = options.get("kind");
  if (given !== undefined && !/^(?:toc|index|idx)$/.test(given)) throw new UsageError("-kind is toc or index");
  const ofChoice = (choice?: Choice) => (typeof choice === "object" ? choice.kind : KIND_OF_FORMAT.get(choice));
  const ofSources = sources.map(({ path, value }) => recognize(path, value).kind).find(Boolean);
  const kind = given ?? ofChoice(from) ?? ofSources ?? ofChoice(to);
  if (kind) return kind;
  const reason = "this seems to be neither a table of contents nor a keyword index; if it is one, say which with -kind";
  throw new FileError(sources[0].path, reason);
}

/** Only a file that holds nothing but the serialization can be written back without loss. */
function protectSources({ sources, from, to, options }: Job): void {
  const output = outputFile(options);
  const replaced = output === undefined ? undefined : sources.find(({ path }) => isSameFile(path, output));
  if (!replaced) return;
  const format = from ?? recognize(replaced.path, replaced.value).format;
  if (format !== to || (to !== "json" && to !== "serial")) {
    throw new FileError(replaced.path, "the output would replace its own source");
  }
  options.files.allowRewrite(replaced.path);
}

async function carryOut<Serial>(
  { sources, from, to, options }: Job,
  importer: Importer<Serial>,
  structure: Structure<Serial>,
  exporter: Exporter<Serial>,
): Promise<void> {
  configure(exporter, exporter.plugin(to), sources, options);
  for (const [folder] of options.all("include")) importer.addInclude(folder);

  let merged: Serial | undefined;
  for (const source of sources) {
    try {
      const serial = await importer.importTextAsync(source, from ?? recognize(source.path, source.value).format);
      merged = merged ? structure.merge(merged, serial) : serial;
    } catch (error) {
      // Besides a failed merge, this may be anything that a user's plugin throws.
      if (!(error instanceof Error) || error instanceof FormatError) throw error;
      fail(error instanceof DocumentError ? error.message : `${source.path}: error: ${error.message}`);
    }
    importer.warnings().forEach(report);
  }
  if (process.exitCode || !merged) return;

  const text = await exporter.exportSerialAsync(merged, to);
  for (const warning of exporter.warnings()) report(`dtp convert: warning: ${warning}`);
  emit(text.endsWith("\n") ? text : `${text}\n`, options);
}

function configure<Serial>(
  { config }: Exporter<Serial>,
  { name: format, parameters }: ExportPlugin<Serial>,
  sources: readonly Source[],
  options: GivenOptions,
): void {
  if (sources.length === 1 && sources[0].path !== "<stdin>") config.set("file", basename(sources[0].path));
  for (const { name: option, values } of options.given) {
    const [name, value] = values;
    if (option === "map") config.set("map", readMap(name, options));
    if (option !== "varstring" && option !== "varfile") continue;
    if (parameters && !parameters.includes(name) && !STANDARD_VARIABLES.includes(name)) {
      const meant = closestName(name, parameters);
      const advice = meant ? `did you mean ${meant}?` : `it has ${parameters.join(", ") || "none of its own"}`;
      throw new FormatError(`the ${format} format has no variable "${name}"; ${advice}`);
    }
    config.set(name, option === "varfile" ? readInput(value, options) : value);
  }
}
