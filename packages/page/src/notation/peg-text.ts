import type { Mode, Rule } from "@tcllib-ts/grammar";
import { Layout } from "./layout.ts";
import { escapeInvisible, escapeUnits } from "./tcl-text.ts";

const KEYWORDS: Record<Mode, string> = { value: "", match: "match:", leaf: "leaf:", discard: "void:" };

/** Escapes `special` with a backslash, and whatever cannot be seen by its code. */
export function escapeText(text: string, special: RegExp): string {
  return text.replace(special, "\\$&").replace(/(?! )[\p{C}\p{Z}\p{M}]/gu, escapeInvisible);
}

/** A name as the PEG reader takes it: a character that cannot be in one, or a mode's keyword, is escaped. */
export function pegName(name: string): string {
  return name.replace(/^\p{Nd}|^(?=(?:void|leaf|match):).|[^\p{L}\p{Nd}_:]/gu, escapeUnits);
}

/** tcllib has no `\-`, so a dash is written in octal. */
const inSet = (character: string): string => (character === "-" ? "\\055" : escapeText(character, /[[\]\\]/g));

export const pegLayout = new Layout({
  atom(atom) {
    if (atom.type === "nonterminal") return pegName(atom.name);
    if (atom.type === "class") return `<${atom.name}>`;
    return atom.type === "any" ? "." : "''";
  },
  literal: (text) =>
    text.includes("'") && !text.includes('"') ? `"${escapeText(text, /\\/g)}"` : `'${escapeText(text, /['\\]/g)}'`,
  set(members) {
    const parts = members.map((item) => (item.type === "range" ? [item.from, item.to] : [item.value]));
    return `[${parts.map((ends) => ends.map(inSet).join("-")).join("")}]`;
  },
});

/** A rule in PEG notation. Its mode and its name are padded to the widths given. */
export function pegRule({ name, mode, expression }: Rule, modeWidth = 0, nameWidth = 0): string {
  const head = `${(KEYWORDS[mode] && `${KEYWORDS[mode]} `).padEnd(modeWidth)}${pegName(name).padEnd(nameWidth)} <- `;
  return head + pegLayout.lines(expression, head.length, " ;").join("\n").slice(head.length);
}
