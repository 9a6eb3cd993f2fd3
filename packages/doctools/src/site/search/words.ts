// The words of a query, and how well a word of the manual answers each.
import { stemmer } from "stemmer";

const FILLER = new Set(
  `a about an and are as at be between by can do does for from how i in into is it me my of on or should that the this to
  two using what when where which why with you your`.split(/\s+/),
);

/** Forms that the stemmer leaves apart, with what they share. */
const IRREGULAR = /^(?:(matr|ind|vert|append)[ei](?:x|ces)|((?:in|con)ver)(?:t|ts|ted|ting|se|ses|sion|sions))$/;

/** Lower case, and no accents. */
export function fold(text: string): string {
  const lowerCase = text.toLowerCase();
  return /[\u00c0-\u1fff]/.test(lowerCase) ? lowerCase.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : lowerCase;
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** `solveGauss` has the parts `solve` and `gauss`. */
export const partsOf = (name: string): string[] => wordsOf(fold(name.replace(/(?<=[a-z])(?=[A-Z])/g, " ")));

/** The words that say what is sought. If all are filler, as `for` and `in` may be commands, they all count. */
export function tellingWords(query: string): string[] {
  const words = [...new Set(wordsOf(query))];
  const telling = words.filter((word) => !FILLER.has(word));
  return telling.length > 0 ? telling : words;
}

function stemOf(word: string): string {
  const irregular = IRREGULAR.exec(word);
  if (irregular) return irregular[1] ?? irregular[2];
  // The stemmer also leaves "multiply" and "multiplication", or "parser" and "parsing", apart.
  return stemmer(word.replace(/ications?$/, "y")).replace(/(?<=.{4})(?:er|i)$/, "");
}

const isLetter = (character: string): boolean => character >= "a" && character <= "z";

/** More uses of a word say no more about a text. */
const MAX_COUNT = 6;

/** One word of a query. */
export class Term {
  readonly word: string;
  /** What all its forms start with. */
  readonly root: string;
  private readonly stem: string;
  private readonly likenesses = new Map<string, number>();

  constructor(readonly typed: string) {
    this.word = fold(typed);
    this.stem = stemOf(this.word);
    let length = 0;
    while (length < this.stem.length && this.stem[length] === this.word[length]) length++;
    this.root = length > 2 ? this.word.slice(0, length) : this.word;
  }

  /** 1 for the word itself, less for another form of it, and least for a word that it only starts. */
  likeness(other: string): number {
    if (other === this.word) return 1;
    if (!other.startsWith(this.root)) return 0;
    let likeness = this.likenesses.get(other);
    if (likeness === undefined) {
      if (other === `${this.word}s` || this.word === `${other}s`) likeness = 0.95;
      else likeness = stemOf(other) === this.stem ? 0.6 : other.startsWith(this.word) ? 0.35 : 0;
      this.likenesses.set(other, likeness);
    }
    return likeness;
  }

  /** The likeness of the best word in a folded text, and the sum over all. */
  countIn(text: string): { best: number; sum: number } {
    const { root } = this;
    let [best, sum] = [0, 0];
    for (let at = text.indexOf(root); at >= 0 && sum < MAX_COUNT; at = text.indexOf(root, at + root.length)) {
      // In the Latin alphabet a match must start a word; Chinese has no such starts.
      if (isLetter(root[0]) && isLetter(text.charAt(at - 1))) continue;
      let end = at + root.length;
      while (isLetter(root[0]) && isLetter(text.charAt(end))) end++;
      const likeness = this.likeness(text.slice(at, end));
      best = Math.max(best, likeness);
      sum += likeness;
    }
    return { best, sum };
  }
}
