import type { IndexReference } from "../../languages/keyword-index/tree.ts";
import type { Trailer } from "../../languages/page/outline.ts";
import type { Inline, PhraseKind } from "../../languages/page/tree.ts";
import type { TocDivision, TocItem } from "../../languages/toc/tree.ts";
import { canRefer } from "../../meta/cross-references.ts";
import { isSafeAddress } from "../../syntax/addresses.ts";
import { abridge } from "../../syntax/messages.ts";
import type { FormatContext } from "../format.ts";
import { nameToAddress } from "./addresses.ts";

/** The kinds of image that browsers show. */
export const WEB_IMAGES = ["png", "gif", "jpg", "jpeg", "svg", "webp"];

/** Where an entry of a toc or an index leads; nowhere, with a warning, if its address could run code. */
export function entryAddress(
  entry: TocItem | TocDivision | IndexReference,
  context: FormatContext,
): string | undefined {
  if (entry.target === undefined) return undefined;
  const isAddress = entry.type === "indexReference" && entry.kind === "url";
  const address = isAddress ? entry.target : context.resolve(entry.target);
  if (isSafeAddress(address)) return isAddress ? address : nameToAddress(address);
  context.warn(entry, `"${abridge(address)}" could run code, so it makes no link`);
  return undefined;
}

/** Where a phrase leads as a cross-reference, if anywhere. Only plain text is looked up. */
export function phraseAddress(
  kind: PhraseKind | "keywords" | "see_also",
  nodes: readonly Inline[],
  context: FormatContext,
): string | undefined {
  const only = nodes[0];
  return nodes.length === 1 && only.type === "text" && canRefer(kind)
    ? context.crossReference(kind, only.value)
    : undefined;
}

/** Where a keyword or a see-also entry of a `Trailer` leads, if anywhere. */
export function trailerAddress(
  id: Trailer["id"],
  entry: readonly Inline[],
  context: FormatContext,
): string | undefined {
  if (id === "keywords") return phraseAddress("keywords", entry, context);
  return id === "see-also" ? phraseAddress("see_also", entry, context) : undefined;
}
