import type { ElementContent, Root } from "hast";
import { type FormatContext, provenance } from "../toolkit.ts";
import { escapeHtml } from "./escape.ts";
import { element, onLines, raw, textNode } from "./hast.ts";
import { bringsStyleSheet, STYLE_SHEET } from "./style.ts";

/**
 * Puts a document's content between the header and the footer and, unless `raw` is set, into a whole HTML file.
 * `headerTitle` takes the place of `@TITLE@` in the header.
 */
export function htmlDocument(
  title: string,
  content: ElementContent[],
  context: FormatContext,
  headerTitle = title,
): Root {
  const { meta, header, footer, raw: isRaw = "" } = context.parameters;
  const body = onLines([
    ...raw(header?.replaceAll("@TITLE@", () => escapeHtml(headerTitle))),
    ...content,
    ...raw(footer),
  ]);
  if (/^(?:0*[1-9]\d*|t|true|y|yes|on)$/i.test(isRaw.trim())) return { type: "root", children: body.slice(1) };

  const head = [
    element("meta", { charSet: "UTF-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("meta", { name: "generator", content: provenance("html", context) }),
    element("title", {}, [textNode(title)]),
    ...(bringsStyleSheet(meta ?? "") ? [] : [element("style", {}, [textNode(STYLE_SHEET)])]),
    ...raw(meta),
  ];
  const html = element("html", {}, onLines([element("head", {}, onLines(head)), element("body", {}, body)]));
  return { type: "root", children: [{ type: "doctype" }, ...onLines([html])] };
}
