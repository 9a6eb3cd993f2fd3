import type { IndexReference } from "../../languages/keyword-index/tree.ts";
import type { Trailer } from "../../languages/page/outline.ts";
import type { Inline, PhraseKind } from "../../languages/page/tree.ts";
import type { TocDivision, TocItem } from "../../languages/toc/tree.ts";
import { canRefer } from "../../meta/cross-references.ts";
import { isSafeAddress } from "../../syntax/addresses.ts";
import { abridge } from "../../syntax/messages.ts";
import type { FormatContext } from "../format.ts";

/** The kinds of image that browsers show. */
export const WEB_IMAGES = ["png", "gif", "jpg", "jpeg", "svg", "webp"];

/** Where an entry of a toc or an index leads; nowhere, with a warning, if its address could run code. */
export function entryAddress(
  entry: TocItem | TocDivision | IndexReference,
  context: FormatContext,
): string | undefined {
  if (entry.target === undefined) return undefined;
  const address =
    entry.type === "indexReference" && entry.kind === "url" ? entry.target : context.resolve(entry.target);
  if (isSafeAddress(address)) return address;
  context.warn(entry, `"${abridge(address)}" could run code, so it makes no link`);
  return undefined;
}

/** Only plain text is looked up. */
export function lookUp(
  kind: PhraseKind | "keywords" | "see_also",
  nodes: readonly Inline[],
  context: FormatContext,
): string | undefined {
  const only = nodes[0];
  return nodes.length === 1 && only.type === "text" && canRefer(kind)
    ? context.crossReference(kind, only.value)
    : undefined;
}

export function trailerAddress(
  id: Trailer["id"],
  entry: readonly Inline[],
  context: FormatContext,
): string | undefined {
  if (id === "keywords") return lookUp("keywords", entry, context);
  return id === "see-also" ? lookUp("see_also", entry, context) : undefined;
}
