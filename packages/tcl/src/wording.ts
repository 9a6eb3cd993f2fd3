/** A message in English, with the rule and the values by which it can be put into another language. */
export class Wording {
  constructor(
    /** The rule, and after a dot which of its messages this is: `unclosed.division`. */
    readonly key: string,
    readonly values: readonly unknown[],
    private readonly english: string,
  ) {}

  /** The English text. */
  toString(): string {
    return this.english;
  }
}

/** A message or a part of one. A plain string is the same in every language. */
export type Words = string | Wording;

/** Tags a template as the English of a message that has translations. Its values may be wordings in their turn. */
export function worded(key: string): (parts: TemplateStringsArray, ...values: unknown[]) => Wording {
  return (parts, ...values) => new Wording(key, values, String.raw({ raw: parts }, ...values));
}

/** An error whose message can be translated. */
export class WordedError extends Error {
  readonly #words: Words;

  constructor(words: Words, message = String(words)) {
    super(message);
    this.#words = words;
  }

  /** What any thrown value says. */
  static wordsOf(error: unknown): Words {
    if (error instanceof WordedError) return error.#words;
    return error instanceof Error ? error.message : String(error);
  }
}
