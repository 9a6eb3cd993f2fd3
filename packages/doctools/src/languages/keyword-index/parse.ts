import { worded } from "@tcllib-ts/tcl";
import type { VFile } from "vfile";
import { readFrame } from "../../syntax/frame.ts";
import { defineLanguage } from "../../syntax/language.ts";
import { textOf } from "../../syntax/pieces.ts";
import { type ParseOptions, type Reading, readDocument } from "../../syntax/read.ts";
import { extendTo, locate } from "../../syntax/source.ts";
import type { Index } from "./tree.ts";

export const DOCIDX = defineLanguage("a keyword index", {
  structure: { index_begin: "LABEL TITLE", key: "KEYWORD", manpage: "FILE LABEL", url: "ADDRESS LABEL", index_end: "" },
  mistakes: { keyword: "key", keywords: "key", item: "manpage", uri: "url" },
});

export function readIndex(file: VFile, options: ParseOptions): Index | undefined {
  return readDocument(file, DOCIDX, options, buildIndex);
}

function buildIndex(reading: Reading): Index {
  const { label, title, commands } = readFrame(reading, "index");
  const index: Index = { type: "index", label, title, children: [], ...locate(reading.whole) };
  for (const markup of commands) {
    const [first, second] = markup.args.map((arg) => textOf(arg));
    const key = index.children.at(-1);
    if (markup.name === "key") {
      index.children.push({ type: "indexKey", name: first, children: [], ...locate(markup) });
    } else if (key) {
      const kind = markup.name === "url" ? "url" : "manpage";
      key.children.push({ type: "indexReference", kind, target: first, label: second, ...locate(markup) });
      extendTo(key, markup);
    } else {
      reading.diagnostics.error(
        markup,
        "no-key",
        worded("no-key")`[${markup.name}] has no keyword to belong to`,
        worded("no-key.hint")`put [key KEYWORD] before it`,
      );
    }
  }
  return index;
}
