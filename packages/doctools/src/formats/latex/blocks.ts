import {
  type Block,
  type Definition,
  exampleLines,
  expandTabs,
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  type List,
  type ListKind,
  labelLines,
  oneLine,
  type Section,
  type Subsection,
  tidyParagraph,
} from "../toolkit.ts";
import { foldLongLines } from "./escape.ts";
import { inlines } from "./inlines.ts";
import { STANDARD_DEPTH } from "./preamble.ts";

export interface LatexState {
  context: FormatContext;
  /** The blocks written so far. A blank line will separate them. */
  output: string[];
  /** How many lists are open. */
  depth: number;
}

const ENVIRONMENTS: Partial<Record<ListKind, string>> = { enumerated: "enumerate", itemized: "itemize" };

/** LaTeX letters the items of a numbered list within another, and stops at z. */
const MOST_LETTERED = 26;

const handlers: Handlers<Block | Section | Subsection, void, LatexState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph(node, { context, output }) {
    output.push(foldLongLines(tidyParagraph(inlines(node.children, { context })), "%\n"));
  },
  example(node, { context, output }) {
    const lines = exampleLines(inlines(expandTabs(node.children), { context, inExample: true }));
    if (lines.length > 0) output.push(`\\begin{example}\n${foldLongLines(lines.join("\n"), "\n")}\n\\end{example}`);
  },
  list: listOf,
};

export function blocks(nodes: readonly (Block | Section | Subsection)[], state: LatexState): void {
  for (const node of nodes) handle(handlers, node, state);
}

export function line(nodes: readonly Inline[], context: FormatContext, makesNoLinks = false): string {
  return foldLongLines(oneLine(inlines(nodes, { context, makesNoLinks })), "%\n");
}

export function heading(type: "section" | "subsection", title: string, id: string): string {
  return `\\${type}{${title}}\\label{${id}}`;
}

function sectionOf({ type, id, children: [title, ...content] }: Section | Subsection, state: LatexState): void {
  state.output.push(heading(type, line(title.children, state.context, true), id));
  blocks(content, state);
}

function listOf({ kind, children }: List, outer: LatexState): void {
  if (children.length === 0) return;
  const { context, output } = outer;
  const state = { context, output, depth: outer.depth + 1 };
  const isDeep = state.depth > STANDARD_DEPTH;
  const standard = ENVIRONMENTS[kind];
  const environment = standard && isDeep ? "deeplist" : (standard ?? "definitions");
  const isNumberedByHand = kind === "enumerated" && (isDeep || (outer.depth > 0 && children.length > MOST_LETTERED));

  output.push(`\\begin{${environment}}`);
  for (const [index, item] of children.entries()) {
    if (item.type === "definition") {
      const [, ...content] = item.children;
      output.push(`\\item\\leavevmode ${term(item, context)}${content.length > 0 ? "\\par\\nopagebreak" : ""}`);
      blocks(content, state);
    } else {
      const label = isNumberedByHand ? `[${index + 1}.]` : isDeep ? "[\\textbullet]" : "";
      output.push(`\\item${label}${item.children[0]?.type === "paragraph" ? "" : "\\leavevmode"}`);
      blocks(item.children, state);
    }
  }
  output.push(`\\end{${environment}}`);
}

function term(node: Definition, context: FormatContext): string {
  return labelLines(node)
    .map((nodes) => line(nodes, context))
    .join("\\newline\\hspace*{\\itemindent}");
}
