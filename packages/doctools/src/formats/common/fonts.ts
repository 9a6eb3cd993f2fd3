// How the formats that have only bold and italic type show a phrase.
import type { PhraseKind } from "../../languages/page/tree.ts";

/** The two kinds of type that every typesetter has. */
export type Font = "bold" | "italic";

/** How a phrase is shown. */
export interface PhraseStyle {
  /** None for a phrase that keeps the surrounding font. */
  font?: Font;
  /** Stands on both sides, in the surrounding font. */
  mark?: string;
}

const STYLES: Partial<Record<PhraseKind, PhraseStyle>> = {
  arg: { font: "italic" },
  emph: { font: "italic" },
  file: { font: "italic", mark: '"' },
  opt: { mark: "?" },
  term: { font: "italic" },
};

const BOLD: PhraseStyle = { font: "bold" };

/** The usual font and marks for a kind of phrase: italics for `arg`, question marks round `opt`, and so on. */
export function phraseStyle(kind: PhraseKind): PhraseStyle {
  return STYLES[kind] ?? BOLD;
}
