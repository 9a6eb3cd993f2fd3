// The search, which runs in the browser. Names are indexed, for their ranking and for typing errors. Texts are only
// scanned: a few megabytes take milliseconds, whereas their index would be larger than they are, and slow to load.
import MiniSearch from "minisearch";

export interface SearchRecord {
  kind: "page" | "section" | "command";
  /** A page's name, a section's title or a command. */
  name: string;
  /** The name of the page that it is on; for a page, its title. */
  context: string;
  /** From the top of the site. */
  address: string;
  text: string;
}

export interface Hit {
  record: SearchRecord;
  /** The words that matched, in lower case. */
  terms: string[];
}

/** The property of `window` that the index's script sets. */
export const SEARCH_GLOBAL = "dtpSearchRecords";

const KIND_WEIGHTS = { page: 2, command: 1.2, section: 1 };
/** More uses of a word say no more about a text. */
const MAX_COUNT = 8;

/** Lower case, and no accents. */
function fold(text: string): string {
  const lowerCase = text.toLowerCase();
  return /[\u00c0-\u1fff]/.test(lowerCase) ? lowerCase.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : lowerCase;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
const plainName = (name: string): string =>
  fold(name)
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^::(?=.)/, "");

/** `solveGauss` is also found by `gauss`. */
function wordsAndHumps(name: string): string[] {
  const humps = name.match(/(?<=[a-z])[A-Z][A-Za-z\d]*?(?=[A-Z][a-z]|\b)/g) ?? [];
  return wordsOf(`${name} ${humps.join(" ")}`);
}

/** How often `word` stands in `text`. In the Latin alphabet it must start a word; Chinese has no such starts. */
function count(word: string, text: string): number {
  const isLetter = (character: string): boolean => character >= "a" && character <= "z";
  let found = 0;
  for (let at = text.indexOf(word); at >= 0 && found < MAX_COUNT; at = text.indexOf(word, at + word.length)) {
    if (!isLetter(word[0]) || !isLetter(text.charAt(at - 1))) found++;
  }
  return found;
}

export class Searcher {
  private readonly names: string[];
  private readonly texts: string[];
  private readonly index = new MiniSearch({
    fields: ["name", "context"],
    tokenize: wordsAndHumps,
    processTerm: fold,
    searchOptions: { tokenize: wordsOf, prefix: true, boost: { name: 4 } },
  });

  constructor(private readonly records: readonly SearchRecord[]) {
    this.names = records.map(({ name }) => plainName(name));
    this.texts = records.map(({ name, context, text }) =>
      fold(`${name} ${wordsAndHumps(name).join(" ")} ${context} ${text}`),
    );
    this.index.addAll(records.map(({ name, context }, id) => ({ id, name, context })));
  }

  /** What has the query as its name comes first; then what has all its words. Typing errors are a last resort. */
  search(query: string): Hit[] {
    const wanted = plainName(query);
    if (wanted === "") return [];
    // Names such as `+` or `<=` have no words.
    const terms = wordsOf(query).length > 0 ? wordsOf(query) : [wanted];
    const words = terms.map(fold);
    const nameScores = new Map(this.index.search(query).map(({ id, score }) => [id, score]));
    const hits: (Hit & { rank: number; score: number })[] = [];
    for (const [id, text] of this.texts.entries()) {
      if (!words.every((word) => count(word, text) > 0)) continue;
      const record = this.records[id];
      const density = words.reduce((sum, word) => sum + count(word, text), 0) / Math.log(2 + text.length);
      const score = ((nameScores.get(id) ?? 0) + density) * KIND_WEIGHTS[record.kind];
      hits.push({ record, terms, score, rank: this.rank(id, wanted) });
    }
    return hits.length > 0 ? hits.sort((a, b) => b.rank - a.rank || b.score - a.score) : this.searchLoosely(query);
  }

  private searchLoosely(query: string): Hit[] {
    const found = this.index.search(query, {
      combineWith: "AND",
      fuzzy: (term) => term.length > 3 && 0.3,
      boostDocument: (id) => KIND_WEIGHTS[this.records[id].kind],
    });
    return found.map(({ id, terms }) => ({ record: this.records[id], terms }));
  }

  private rank(id: number, wanted: string): number {
    const name = this.names[id];
    const { kind } = this.records[id];
    if (name === wanted) return { page: 7, command: 6, section: 4 }[kind];
    if (kind !== "section") {
      if (name.endsWith(`::${wanted}`) || name.endsWith(` ${wanted}`)) return kind === "page" ? 5 : 4;
      if (name.startsWith(wanted)) return kind === "page" ? 3 : 2;
    }
    const isPhrase = /[^\p{L}\p{N}]/u.test(wanted);
    return isPhrase && this.texts[id].includes(wanted) ? 1 : 0;
  }
}
