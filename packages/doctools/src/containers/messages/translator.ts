import { formatDiagnostic, Wording, type Words } from "@tcllib-ts/tcl";
import { type DocumentMessage, diagnosticOf, wordsOfMessage } from "../../syntax/messages.ts";
import { CATALOG } from "./catalog.ts";

/** In the order of the catalog's columns. */
const LANGUAGES = ["de", "fr"];

/** Puts messages into German or French, by their rules. What the catalog has no rule for stays in English. */
export class Translator {
  private readonly column: number;

  constructor(locale: string) {
    this.column = LANGUAGES.indexOf(locale.toLowerCase().split(/[^a-z]/)[0]);
  }

  translateMessage(message: DocumentMessage): void {
    const words = wordsOfMessage.get(message);
    if (!words) return;
    message.reason = this.translate(words.reason);
    message.message = message.reason;
    message.note = words.hint && this.translate(words.hint);
  }

  /** `error:` and `warning:` stay, since editors and build tools look for them. */
  format(message: DocumentMessage): string {
    return formatDiagnostic(diagnosticOf(message, (words) => this.translate(words)));
  }

  private translate(words: Words): string {
    const translation = words instanceof Wording ? CATALOG[words.key]?.[this.column] : undefined;
    if (translation === undefined) return String(words);
    return translation.replace(/%(\d)/g, (_, number) => this.translate((words as Wording).values[number - 1] as Words));
  }
}
