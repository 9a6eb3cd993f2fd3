// Strings are counted in code points, as in Tcl 9, so that no command cuts a character in two.
import type { Budget } from "./budget.ts";

/** A text that can be indexed by character: itself, unless some character takes two units. */
export type Characters = string | readonly string[];

export function charactersOf(text: string, budget: Budget): Characters {
  if (!/[\ud800-\udbff]/.test(text)) return text;
  budget.spend(4 * text.length);
  return [...text];
}

export function sliceOf(characters: Characters, start: number, end?: number): string {
  return typeof characters === "string" ? characters.slice(start, end) : characters.slice(start, end).join("");
}

/** The number of characters before an offset. */
export function countBefore(text: string, offset: number, budget: Budget): number {
  budget.spend(offset / 8);
  return charactersOf(text.slice(0, offset), budget).length;
}

/** Tcl changes case one character at a time, and leaves one such as "ß" that would become several. */
export function changeCase(text: string, change: "toUpperCase" | "toLowerCase", budget: Budget): string {
  budget.spend(text.length);
  if (!/[^ -~\s]/.test(text)) return text[change]();
  budget.spend(8 * text.length);
  return text.replace(/./gsu, (character) => {
    const changed = character[change]();
    return changed.length === character.length ? changed : character;
  });
}

export const compareText = (left: string, right: string): number => (left < right ? -1 : Number(left > right));
