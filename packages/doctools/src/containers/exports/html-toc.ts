import { escapeHtml } from "../../formats/html/escape.ts";
import type { ExportPlugin } from "../managers/plugin.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "../toc/serial.ts";
import { HTML_PARAMETERS, HtmlWriter } from "./html-writer.ts";

export const tocToHtml: ExportPlugin<TocSerial> = {
  name: "html",
  parameters: [...HTML_PARAMETERS, "rid", "class.ref", "class.div"],

  export({ [TOC_TAG]: toc }, _, context) {
    const html = new HtmlWriter("toc", context);
    const chosenAnchors = context.dictionary("rid");
    const anchors = new Set<string>();

    /** A document may be listed twice, but an anchor stands only once. */
    function anchorOf(id: string): string {
      const anchor = chosenAnchors.get(id) ?? `REF-${id}`;
      if (anchors.has(anchor)) return "";
      anchors.add(anchor);
      return ` id="${escapeHtml(anchor)}"`;
    }

    function list(entries: readonly TocSerialItem[], caption: string): void {
      if (entries.length === 0) return;
      html.separator(`Start ${caption}`);
      html.block(`dl ${html.classOf("contents")}`, () => {
        for (const { label, id = "", desc = "", items } of entries.map(contentOf)) {
          const className = html.classOf(items ? "div" : "ref");
          html.line(`<dt ${className}${items ? "" : anchorOf(id)}>${html.link(id && context.resolve(id), label)}</dt>`);
          if (items) html.block(`dd ${className}`, () => list(items, `Division (${label})`));
          else html.line(`<dd ${className}>${escapeHtml(desc)}</dd>`);
        }
      });
      html.separator(`Stop  ${caption}`);
    }

    return html.document(toc, { contents: () => list(toc.items, "Table Of Contents") });
  },
};
