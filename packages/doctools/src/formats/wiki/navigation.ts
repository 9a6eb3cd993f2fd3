import { enclose, type Index, joinBlocks, oneLine, type Toc, type TocDivision, type TocItem } from "../toolkit.ts";
import { escapeText, guardTerm } from "./escape.ts";

const plain = (text: string): string => oneLine(escapeText(text));
const bold = (text: string): string => enclose("'''", plain(text), "'''");
const definition = (term: string, text: string): string => `   ${guardTerm(term)}:   ${text}`;

export function tocToWiki(toc: Toc): string {
  const lines: string[] = [];
  function add(node: TocItem | TocDivision): void {
    if (node.type === "tocItem") {
      lines.push(definition(plain(`[${node.label}]`), plain(`${node.target} -- ${node.description}`)));
      return;
    }
    lines.push("", bold(node.label), "");
    node.children.forEach(add);
    lines.push("");
  }
  toc.children.forEach(add);
  const body = lines.join("\n").replace(/\n{3,}/g, "\n\n");
  return joinBlocks([`Table of Contents ${bold(toc.label)}`, bold(toc.title), body.replace(/^\n+|\n+$/g, "")]);
}

export function indexToWiki(index: Index): string {
  const lines = index.children.map(({ name, children }) =>
    definition(bold(name), children.map(({ target }) => plain(target)).join(" ")),
  );
  return joinBlocks([`Index ${bold(index.label)}`, bold(index.title), lines.join("\n")]);
}
