// The search, which runs in the browser. Texts are only scanned: a few megabytes take milliseconds, whereas their
// index would be larger than they are, and slow to load.
import { closestName } from "@tcllib-ts/tcl";
import { fold, partsOf, Term, tellingWords, wordsOf } from "./words.ts";

export interface SearchRecord {
  /** A page's record comes before those of its parts. */
  kind: "page" | "section" | "command";
  /** A page's name, a section's title or a command. */
  name: string;
  /** The name of the page that it is on; for a page, its title. */
  context: string;
  /** From the top of the site. */
  address: string;
  /** A page's keywords; a command's first sentence. */
  about?: string;
  text: string;
}

export interface Hit {
  record: SearchRecord;
  /** What the words that matched start with, in lower case. */
  terms: string[];
}

/** The property of `window` that the index's script sets. */
export const SEARCH_GLOBAL = "dtpSearchRecords";

/** A record, folded for searching. */
interface Entry {
  kind: SearchRecord["kind"];
  name: string;
  /** The words of the name after its last `::`, dot or slash. */
  ownParts: string[];
  /** The name, also cut at its humps. */
  nameWords: string;
  /** The title of a page, or the first sentence of a command. */
  headline: string;
  /** That of the headline's first clause, which says what the thing is. */
  headlineLength: number;
  weight: number;
  keywords: string;
  text: string;
  /** The number of its page's record. */
  page: number;
}

const KIND_WEIGHTS = { page: 1.15, command: 1, section: 0.9 };
/** Many objects have a method of one name, as in `Matrix.det`, and a function is likelier to be what is sought. */
const METHOD_WEIGHT = 0.8;
const WEIGHTS = { name: 2, wholeName: 3, headline: 3, keywords: 2.5, text: 1.5, phrase: 2 };
/** The share of a page's score that its parts get, and of its best part's that a page gets. */
const KINSHIP = 0.3;
const USUAL_LENGTH = 400;

const plainName = (name: string): string =>
  fold(name)
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^::(?=.)/, "");

export class Searcher {
  private readonly entries: Entry[];
  private vocabulary?: string[];

  constructor(private readonly records: readonly SearchRecord[]) {
    let page = 0;
    this.entries = records.map(({ kind, name, context, about = "", text }, id) => {
      const isPage = kind === "page";
      if (isPage) page = id;
      const headline = fold(isPage ? context : about);
      return {
        kind,
        page,
        weight: kind === "command" && /^\w+\.\w+$/.test(name) ? METHOD_WEIGHT : KIND_WEIGHTS[kind],
        name: plainName(name),
        ownParts: partsOf(kind === "section" ? name : name.replace(/^.*(?:::|[./])(?=.)/, "")),
        nameWords: `${fold(name)} ${partsOf(name).join(" ")}`,
        headline,
        headlineLength: headline.split(/[;:] /, 1)[0].length,
        keywords: isPage ? fold(about) : "",
        text: fold(text),
      };
    });
  }

  /** What has the query as its name comes first; then what has the most of its words, where they weigh most. */
  search(query: string): Hit[] {
    const wanted = plainName(query);
    if (wanted === "") return [];
    const words = tellingWords(query);
    // Names such as `+` or `<=` have no words.
    const columns = (words.length > 0 ? words : [wanted])
      .map((word) => this.column(word))
      .filter((column) => column !== undefined);
    const terms = columns.map(({ term }) => (term.typed.startsWith(term.root) ? term.root : term.typed));
    const phrase = columns.length > 1 ? phrasePattern(columns.map(({ term }) => term)) : undefined;

    const hits = this.entries.flatMap((entry, id) => {
      if (!columns.some(({ own }) => own[id] > 0)) return [];
      const found = columns.filter(({ scores }) => scores[id] > 0);
      let score = found.reduce((sum, { scores, rarity }) => sum + rarity * scores[id], 0);
      const rarity = found.reduce((sum, column) => sum + column.rarity, 0);
      score +=
        rarity *
        WEIGHTS.wholeName *
        nameShare(
          entry,
          found.map(({ term }) => term),
        );
      if (phrase?.test(`${entry.nameWords}. ${entry.headline}. ${entry.keywords}`)) score += rarity * WEIGHTS.phrase;
      else if (phrase?.test(entry.text)) score += (rarity * WEIGHTS.phrase) / 3;
      return { id, rank: rankOf(entry, wanted), count: found.length, score: score * entry.weight };
    });
    const most = hits.reduce((count, hit) => Math.max(count, hit.count), 0);
    // One word of several may be missing, where the rest say enough; but not in a name such as `struct::tree`.
    const least = wanted.includes(" ") && most > 2 ? most - 1 : most;
    const worth = ({ score, count }: (typeof hits)[number]): number => (count < most ? score / 2 : score);
    return hits
      .filter(({ count }) => count >= least)
      .sort((a, b) => b.rank - a.rank || worth(b) - worth(a))
      .map(({ id }) => ({ record: this.records[id], terms }));
  }

  /** One word's score in every record. A word that is nowhere is taken for a typing error, or else passed over. */
  private column(word: string): { term: Term; own: number[]; scores: number[]; rarity: number } | undefined {
    const term = new Term(word);
    const own = this.entries.map((entry) => scoreOf(term, entry));
    const count = own.filter((score) => score > 0).length;
    if (count === 0) {
      this.vocabulary ??= vocabularyOf(this.entries);
      const meant = word.length > 4 ? closestName(term.word, this.vocabulary) : undefined;
      return meant === undefined || meant === term.word ? undefined : this.column(meant);
    }
    const scores = [...own];
    for (const [id, { page }] of this.entries.entries()) {
      scores[id] = Math.max(scores[id], KINSHIP * own[page]);
      scores[page] = Math.max(scores[page], KINSHIP * own[id]);
    }
    return { term, own, scores, rarity: Math.log(1 + this.entries.length / count) };
  }
}

/** The words of names and titles, the commonest first, since it is the likelier of two that are equally near. */
function vocabularyOf(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  for (const { nameWords, headline, keywords } of entries) {
    for (const word of wordsOf(`${nameWords} ${headline} ${keywords}`)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([word]) => word);
}

function scoreOf(term: Term, { nameWords, headline, headlineLength, keywords, text }: Entry): number {
  const { sum } = term.countIn(text);
  // As in BM25: each further use counts less, and so does a use in a long text.
  const density = sum / (sum + 0.5 + (0.5 * text.length) / USUAL_LENGTH);
  return (
    WEIGHTS.name * term.countIn(nameWords).best +
    (WEIGHTS.headline * term.countIn(headline).best) / Math.max(1, Math.sqrt(headlineLength / 50)) +
    WEIGHTS.keywords * term.countIn(keywords).best +
    WEIGHTS.text * density
  );
}

/** How much of a name the terms account for. `det` counts for "determinant", and `matmul` for "matrix multiplication". */
function nameShare({ ownParts }: Entry, terms: readonly Term[]): number {
  const shortens = (part: string, [first, ...rest]: readonly Term[]): boolean => {
    for (let length = 3; first && length <= part.length && first.word.startsWith(part.slice(0, length)); length++) {
      if (length === part.length || shortens(part.slice(length), rest)) return true;
    }
    return first !== undefined && shortens(part, rest);
  };
  const shares = ownParts.map((part) =>
    Math.max(shortens(part, terms) ? 0.9 : 0, ...terms.map((term) => term.likeness(part))),
  );
  return (shares.reduce((sum, share) => sum + share, 0) / (shares.length || 1)) ** 2;
}

/** The terms in their order, with at most two short words between them. */
function phrasePattern(terms: readonly Term[]): RegExp {
  return new RegExp(terms.map(({ root }) => `${root}[a-z]*`).join("(?:[ :_-]+[a-z]{1,3}){0,2}[ :_-]+"));
}

/** A name that was typed whole, or for a qualified one in part, needs no weighing. */
function rankOf({ kind, name, text }: Entry, wanted: string): number {
  if (name === wanted && kind !== "section") return kind === "page" ? 7 : 6;
  if (kind !== "section" && (name.endsWith(`::${wanted}`) || (kind === "command" && name.endsWith(` ${wanted}`)))) {
    return kind === "page" ? 5 : 4;
  }
  if (!/[^\p{L}\p{N} ]/u.test(wanted)) return 0;
  if (kind !== "section" && name.startsWith(wanted)) return kind === "page" ? 3 : 2;
  return Number(text.includes(wanted));
}
