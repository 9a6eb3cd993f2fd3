// The search itself. The build makes the index with these options, and the browser asks it.
import MiniSearch, { type AsPlainObject, type Options } from "minisearch";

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

export interface SearchData {
  records: SearchRecord[];
  index: AsPlainObject;
}

export interface Hit {
  record: SearchRecord;
  /** The words that matched, in lower case. */
  terms: string[];
}

/** The property of `window` that the index's script sets. */
export const SEARCH_GLOBAL = "dtpSearchData";

/** Chinese and Japanese have no spaces, so each of their signs is a word. */
const WORD =
  /[a-z\d]+(?![^\0-\x7f])|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu;

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

const withoutAccents = (word: string): string =>
  /^\w+$/.test(word) ? word : word.normalize("NFD").replace(/[\u0300-\u036f]/g, "");

/** In names, `solveGauss` is also found by `gauss`. */
function tokenize(text: string, field?: string): string[] {
  const humps = field === "name" ? (text.match(/(?<=[a-z])[A-Z][A-Za-z\d]*?(?=[A-Z][a-z]|\b)/g) ?? []) : [];
  return wordsOf(`${text} ${humps.join(" ")}`);
}

const OPTIONS: Options = { fields: ["name", "context", "text"], tokenize, processTerm: withoutAccents };

export function searchData(records: SearchRecord[]): SearchData {
  const index = new MiniSearch(OPTIONS);
  for (const [id, record] of records.entries()) index.add({ id, ...record });
  return { records, index: index.toJSON() };
}

const plainName = (name: string): string => name.trim().toLowerCase().replace(/\s+/g, " ").replace(/^::/, "");
const KIND_WEIGHTS = { page: 2, command: 1.2, section: 1 };

export class Searcher {
  private readonly records: SearchRecord[];
  private readonly names: string[];
  private readonly index: MiniSearch;

  constructor({ records, index }: SearchData) {
    this.records = records;
    this.names = records.map(({ name }) => plainName(name));
    this.index = MiniSearch.loadJS(index, OPTIONS);
  }

  /** What has the query as its name comes first; then what has all its words. Typing errors are a last resort. */
  search(query: string): Hit[] {
    const wanted = plainName(query);
    if (wanted === "") return [];
    const found = new Map<number, { score: number; terms: string[] }>();
    for (const { id, score, terms } of this.byWords(query)) found.set(id, { score, terms });
    // Names such as `+` or `<=` have no words.
    if (wordsOf(query).length === 0) {
      for (const [id, name] of this.names.entries())
        if (name.includes(wanted)) found.set(id, { score: 1, terms: [wanted] });
    }
    return [...found]
      .map(([id, { score, terms }]) => {
        const record = this.records[id];
        return { record, terms, rank: this.rank(id, wanted), score: score * KIND_WEIGHTS[record.kind] };
      })
      .sort((a, b) => b.rank - a.rank || b.score - a.score);
  }

  private byWords(query: string): ReturnType<MiniSearch["search"]> {
    const prefix = (term: string): boolean => term.length > 1 || query.trim().length === 1;
    const options = { combineWith: "AND", prefix, boost: { name: 5, context: 1.5 } } as const;
    const exact = this.index.search(query, options);
    return exact.length > 0 ? exact : this.index.search(query, { ...options, fuzzy: (term) => term.length > 3 && 0.3 });
  }

  private rank(id: number, wanted: string): number {
    const name = this.names[id];
    const { kind, text } = this.records[id];
    if (name === wanted) return { page: 7, command: 6, section: 4 }[kind];
    if (kind !== "section" && (name.endsWith(`::${wanted}`) || name.endsWith(` ${wanted}`)))
      return kind === "page" ? 5 : 4;
    if (kind !== "section" && name.startsWith(wanted)) return kind === "page" ? 3 : 2;
    const isPhrase = /[^\p{L}\p{N}]/u.test(wanted);
    return isPhrase && (name.includes(wanted) || text.toLowerCase().includes(wanted)) ? 1 : 0;
  }
}
