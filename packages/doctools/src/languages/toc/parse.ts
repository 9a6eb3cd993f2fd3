import { worded } from "@tcllib-ts/tcl";
import type { VFile } from "vfile";
import { readFrame } from "../../syntax/frame.ts";
import { defineLanguage } from "../../syntax/language.ts";
import { MAX_DEPTH } from "../../syntax/limits.ts";
import { type Markup, textOf } from "../../syntax/pieces.ts";
import { type ParseOptions, type Reading, readDocument } from "../../syntax/read.ts";
import { extendTo, locate } from "../../syntax/source.ts";
import type { Toc, TocDivision } from "./tree.ts";

export const DOCTOC = defineLanguage("a table of contents", {
  structure: {
    toc_begin: "LABEL TITLE",
    item: "FILE LABEL DESCRIPTION",
    division_start: "LABEL ?FILE?",
    division_end: "",
    toc_end: "",
  },
  mistakes: { division_begin: "division_start", section: "division_start" },
});

export function readToc(file: VFile, options: ParseOptions): Toc | undefined {
  return readDocument(file, DOCTOC, options, buildToc);
}

function buildToc(reading: Reading): Toc {
  const { diagnostics } = reading;
  const { label, title, commands } = readFrame(reading, "toc");
  const toc: Toc = { type: "toc", label, title, children: [], ...locate(reading.whole) };
  const open: { node: TocDivision; markup: Markup }[] = [];
  for (const markup of commands) {
    const { children } = open.at(-1)?.node ?? toc;
    const [first, second, third] = markup.args.map((arg) => textOf(arg));
    if (markup.name === "item") {
      children.push({ type: "tocItem", target: first, label: second, description: third, ...locate(markup) });
    } else if (markup.name === "division_start") {
      if (open.length === MAX_DEPTH)
        diagnostics.refuse(markup, "limit", worded("limit.divisions")`divisions nest deeper than ${MAX_DEPTH} levels`);
      const node: TocDivision = {
        type: "tocDivision",
        label: first,
        target: second || undefined,
        children: [],
        ...locate(markup),
      };
      children.push(node);
      open.push({ node, markup });
    } else {
      const division = open.pop();
      if (division) extendTo(division.node, markup);
      else
        diagnostics.error(
          markup,
          "unopened",
          worded("unopened")`[division_end] has no open division to close`,
          worded("unopened.hint")`remove it`,
        );
    }
  }
  for (const { markup } of open)
    diagnostics.error(
      markup,
      "unclosed",
      worded("unclosed.division")`this division is never closed`,
      worded("unclosed.division.hint")`add [division_end]`,
    );
  return toc;
}
