import { displayWidth, wrap } from "@tcllib-ts/textutil";

export const STEP = "    ";

const PAGE_WIDTH = 80;
/** Text that is indented very far runs past the page's edge instead of getting narrower than this. */
const NARROWEST = 20;

export function fill(text: string, indent: string, firstIndent = indent): string {
  return wrap(text, { width: Math.max(PAGE_WIDTH, indent.length + NARROWEST), indent, firstIndent });
}

export function underlined(title: string, rule: "=" | "-", indent = ""): string {
  const line = title.replace(/[\t\n]/g, " ");
  return line === "" ? "" : `${indent}${line}\n${indent}${rule.repeat(displayWidth(line))}`;
}
