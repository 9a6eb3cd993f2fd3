// How the formats that have only bold and italic type show a phrase.
import type { PhraseKind } from "../../languages/page/tree.ts";

export type Font = "bold" | "italic";

export interface PhraseStyle {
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

export function phraseStyle(kind: PhraseKind): PhraseStyle {
  return STYLES[kind] ?? BOLD;
}
