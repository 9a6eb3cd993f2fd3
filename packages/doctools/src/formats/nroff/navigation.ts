import { enclose, type FormatContext, type Index, sortedKeys, type Toc, type TocDivision } from "../toolkit.ts";
import { escapeCode, escapeProse, textLine } from "./escape.ts";
import { preamble } from "./page.ts";

/** Divisions that are deeper go no further right. */
const DEEPEST_INDENT = 8;

const prose = (text: string): string => textLine(escapeProse(text));
const bold = (text: string): string => textLine(enclose("\\fB", escapeCode(text), "\\fR"));

export function tocToNroff(toc: Toc, context: FormatContext): string {
  const output = [...preamble([toc.label, "n"], context), ".SH CONTENTS", prose(toc.title)];
  function add(parent: Toc | TocDivision, depth: number): void {
    for (const node of parent.children) {
      if (node.type === "tocItem") {
        const target = enclose("\\fI", escapeCode(node.target), "\\fR");
        output.push(".TP", bold(node.label), textLine(`${target}: ${escapeProse(node.description)}`));
      } else {
        const isIndented = node.children.length > 0 && depth < DEEPEST_INDENT;
        output.push(".PP", prose(node.label));
        if (isIndented) output.push(".RS 4");
        add(node, depth + 1);
        if (isIndented) output.push(".RE");
      }
    }
  }
  add(toc, 0);
  return `${output.join("\n")}\n`;
}

export function indexToNroff(index: Index, context: FormatContext): string {
  const output = [...preamble([index.label, "n"], context), ".SH INDEX", prose(index.title)];
  for (const [name, references] of sortedKeys(index)) {
    output.push(".PP", prose(name), ".RS 4");
    for (const { target, label } of references) output.push(".TP", bold(target), prose(label));
    output.push(".RE");
  }
  return `${output.join("\n")}\n`;
}
