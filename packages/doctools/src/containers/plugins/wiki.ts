import { hexCode } from "../../formats/common/characters.ts";
import { adjoin, escapeText, guardHeading } from "../../formats/wiki/escape.ts";
import { indexHeading } from "../../languages/keyword-index/layout.ts";
import { oneLine } from "../../languages/page/text.ts";
import type { ExportContext } from "../managers/plugin.ts";
import { linkable, withoutControls } from "./shared.ts";

export function wikiText(text: string): string {
  return escapeText(oneLine(text));
}

export function wikiHeading(stars: string, text: string): string {
  return stars + guardHeading(wikiText(text)) + stars;
}

export function wikiLink(address: string, label: string, context: ExportContext): string {
  if (address === "" || linkable(address, context) === undefined) return wikiText(label);
  // A bracket would end the link, so such a label stands beside it.
  if (/[[\]]/.test(label)) return `${wikiText(label)} [${escapeAddress(address)}]`;
  return `[${escapeAddress(address)}%|%${adjoin("%", wikiText(label))}]`;
}

/** The wiki has no escapes within a link, so what it would take for a mark is percent-encoded. */
function escapeAddress(address: string): string {
  const encode = (character: string) => `%${hexCode(character).slice(2)}`;
  return address.replace(/[\t\n"'<>[\]`|]|%$/g, encode);
}

export function wikiBullet(level: number, escaped: string): string {
  return `   ${"*".repeat(level)} ${escaped}`;
}

export function wikiBold(escaped: string): string {
  return escaped && `'''${adjoin("'", escaped)}'''`;
}

/** A bar would end the cell. Those in the marks of a link are not taken for one. */
export function wikiCell(escaped: string): string {
  return escaped.replace(/%\|%|\|/g, (mark) => (mark === "|" ? "<<pipe>>" : mark));
}

export function wikiPage(
  heading: { label: string; title: string },
  lines: readonly string[],
  context: ExportContext,
): string {
  return withoutControls([wikiHeading("**", indexHeading(heading)), "", ...lines].join("\n").trimEnd(), context);
}
