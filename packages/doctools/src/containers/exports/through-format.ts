// Any format that writes tocs or indexes can export them too: the serialization becomes a tree again.
import { VFile } from "vfile";
import { startFormat } from "../../convert/write.ts";
import type { Format } from "../../formats/format.ts";
import type { Index } from "../../languages/keyword-index/tree.ts";
import type { Toc } from "../../languages/toc/tree.ts";
import { INDEX_TAG, type IndexSerial, keywordsOf } from "../index/serial.ts";
import type { ExportPlugin } from "../managers/plugin.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "../toc/serial.ts";

/**
 * Makes an export plugin of a format, for `TocExporter` and `IndexExporter`. Its parameters become configuration variables.
 * @example
 * import { formatExport, TocExporter, writer } from "tcllib-ts/doctools";
 * const count = { name: "count", extension: "txt", toc: writer((toc) => `${toc.children.length} entry`) };
 * const items = [{ reference: { id: "kiln", label: "Kiln", desc: "Plan a firing" } }];
 * const serial = { "doctools::toc": { label: "Pottery", title: "", items } };
 * console.log(new TocExporter().exportSerial(serial, formatExport(count))); // => 1 entry
 */
export function formatExport(format: Format): ExportPlugin<TocSerial | IndexSerial> {
  const { name, parameters = [] } = format;
  return {
    name,
    parameters,
    export(serial, configuration, context) {
      const given = parameters.filter((parameter) => configuration[parameter] !== undefined);
      const values = Object.fromEntries(given.map((parameter) => [parameter, context.text(parameter)]));
      const file = new VFile({ path: context.text("file") || undefined });
      const tree = TOC_TAG in serial ? tocTree(serial) : indexTree(serial);
      function finish(text: string): string {
        for (const { reason } of file.messages) context.warn(reason);
        return text;
      }
      const text = startFormat(tree, format, { parameters: values, map: context.dictionary("map") }, file);
      // The exporter waits for a promise, or refuses it.
      return typeof text === "string" ? finish(text) : (text.then(finish) as unknown as string);
    },
  };
}

function tocTree({ [TOC_TAG]: { label, title, items } }: TocSerial): Toc {
  return { type: "toc", label, title, children: tocEntries(items) };
}

function tocEntries(entries: readonly TocSerialItem[]): Toc["children"] {
  return entries
    .map(contentOf)
    .map(({ label, id, desc = "", items }) =>
      items
        ? { type: "tocDivision", label, target: id, children: tocEntries(items) }
        : { type: "tocItem", label, target: id ?? "", description: desc },
    );
}

function indexTree(serial: IndexSerial): Index {
  const { label, title } = serial[INDEX_TAG];
  const children: Index["children"] = keywordsOf(serial).map(({ name, references }) => ({
    type: "indexKey",
    name,
    children: references.map(({ type, id, label }) => ({ type: "indexReference", kind: type, target: id, label })),
  }));
  return { type: "index", label, title, children };
}
