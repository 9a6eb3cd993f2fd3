// The work of the Tcl packages' objects.
import { Batch, checkFormat, type DocumentKind, type Format, type ImageFile, ImageMap } from "@tcllib-ts/doctools";
import { extensionOf, loadFormat, Run } from "@tcllib-ts/doctools/internal";
import { parseList } from "@tcllib-ts/tcl";
import { copyrightNotice } from "../cli/copyright-notice.ts";

const PARAMETER = "parameter:";
const KEPT_SERIES = 32;

/** By what they were loaded as: a package stays at hand when the caller changes its directory. */
const formats = new Map<string, Format>();
/** What the texts of one object share, until it gets another format. */
const batches = new Map<string, Batch>();

async function formatOf(specifier: string): Promise<Format> {
  const format = formats.get(specifier) ?? (await loadFormat(specifier));
  formats.set(specifier, format);
  return format;
}

/** The names of a format's parameters. Throws unless it can write this kind of document. */
export async function parametersOf(kind: DocumentKind, specifier: string): Promise<readonly string[]> {
  const format = await formatOf(specifier);
  checkFormat(format, kind);
  return format.parameters ?? [];
}

function batchOf(series: string): Batch {
  const batch = batches.get(series) ?? new Batch();
  batches.delete(series);
  batches.set(series, batch);
  if (batches.size > KEPT_SERIES) batches.delete([...batches.keys()][0]);
  return batch;
}

function pairsOf(words: readonly string[]): [string, string][] {
  return words.flatMap((word, at) => (at % 2 === 0 ? [[word, words[at + 1]] as [string, string]] : []));
}

/** Images under the names that the `img` method gave them, which need not be those of their files. */
class NamedImages extends ImageMap {
  private readonly byName: Map<string, string>;

  constructor(dictionary: string) {
    super([]);
    this.byName = new Map(pairsOf(parseList(dictionary)));
  }

  override find(name: string, extension: string): ImageFile | undefined {
    const [source, destination] = parseList(this.byName.get(`${name}.${extension}`) ?? this.byName.get(name) ?? "");
    return source && extensionOf(source).toLowerCase() === `.${extension}` ? { source, destination } : undefined;
  }
}

/** Converts a text as the words say, which are names and values by turns. A faulty text has no result. */
export async function formatText(
  words: readonly string[],
  report: (message: string) => void,
): Promise<string | undefined> {
  const pairs = pairsOf(words);
  const { text, kind, series, file, ibase, module, copyright, ...given } = Object.fromEntries(pairs);
  const format = await formatOf(given.format);
  const run = new Run({ format, report, deprecated: given.deprecated === "1", batch: batchOf(series), canWait: true });
  const parsed = run.parseText(text, ibase || file, kind as DocumentKind);
  if (!parsed) return undefined;
  // Programs read this format to learn which output holds which page.
  if (file && format.name === "list") parsed.file.path = file;

  const map = new Map(pairsOf(parseList(given.map)));
  const parameters = pairs.filter(([name]) => name.startsWith(PARAMETER));
  const settings = {
    module,
    copyright: copyrightNotice(copyright),
    map,
    // As in tcllib, a page's links start from its -file; those of a toc or an index are written as they are mapped.
    output: kind === "page" && file ? (map.get(file) ?? file) : undefined,
    images: new NamedImages(given.images),
    parameters: Object.fromEntries(parameters.map(([name, value]) => [name.slice(PARAMETER.length), value])),
  };
  let result: string | undefined;
  run.render(parsed, format, settings, (written) => {
    result = written;
  });
  await run.finishAsync();
  return run.failures > 0 ? undefined : result;
}
