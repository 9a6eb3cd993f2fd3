import { type DocumentMessage, formatMessage } from "../../syntax/messages.ts";
import { CATALOG } from "./catalog.ts";

/** In the order of the catalog's columns. */
const LANGUAGES = ["en", "de", "fr"];
const PLACEHOLDER = /([%@])(\d)/g;

/** The lines that `formatMessage` puts under an excerpt. */
const TRAILING_LINE = /^( {2})((?:included from|after the command at) .*)$/gm;

interface Rule {
  pattern: RegExp;
  translation: string;
}

/**
 * Puts messages into German or French. As with gettext, the English text is the key, so the parser that all three
 * document languages share needs no catalog of its own. A text that has no translation stays as it is.
 */
export class Translator {
  private readonly column: number;
  private rules?: Rule[];

  constructor(locale: string) {
    this.column = Math.max(0, LANGUAGES.indexOf(locale.toLowerCase().split(/[^a-z]/)[0]));
  }

  translateMessage(message: DocumentMessage): void {
    message.reason = this.translate(message.reason);
    message.message = message.reason;
    message.note &&= this.translate(message.note);
  }

  /** `error:` and `warning:` stay, since editors and build tools look for them. */
  format(message: DocumentMessage): string {
    return formatMessage(message).replace(TRAILING_LINE, (_, margin, line) => margin + this.translate(line));
  }

  translate(text: string): string {
    if (this.column === 0) return text;
    this.rules ??= CATALOG.map((row) => ({ pattern: patternOf(row[0]), translation: row[this.column] }));
    for (const { pattern, translation } of this.rules) {
      const match = pattern.exec(text);
      if (!match) continue;
      const parts = match.groups ?? {};
      return translation.replace(PLACEHOLDER, (_, mark, number) =>
        mark === "@" ? this.translate(parts[`part${number}`]) : parts[`part${number}`],
      );
    }
    return text;
  }
}

function patternOf(template: string): RegExp {
  const literal = template.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${literal.replace(PLACEHOLDER, "(?<part$2>.*?)")}$`, "s");
}
