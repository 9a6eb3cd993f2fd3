import {
  type Block,
  type Definition,
  type Example,
  exampleLines,
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  inlineText,
  type List,
  labelLines,
  oneLine,
  type Section,
  type Subsection,
  splitAtPictures,
  textPicture,
} from "../toolkit.ts";
import { guardCode, guardHeading, guardLines, guardTerm } from "./escape.ts";
import { codeText, inlines } from "./inlines.ts";

type Content = Block | Section | Subsection;

export interface BlockState {
  context: FormatContext;
  /** The blocks written so far. A blank line will separate them. */
  output: string[];
  /** Whether the last block is an item's first line, which its text has yet to complete. */
  isItemOpen?: boolean;
}

const handlers: Handlers<Content, void, BlockState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph(node, state) {
    for (const part of splitAtPictures(node, (image) => textPicture(image, state.context))) {
      if (part.type === "example") exampleOf(part, state);
      else addParagraph(line(part.children, state.context), state);
    }
  },
  example: exampleOf,
  list: listOf,
};

export function blocks(nodes: readonly Content[], state: BlockState): void {
  for (const node of nodes) handle(handlers, node, state);
}

export function line(nodes: readonly Inline[], context: FormatContext): string {
  return oneLine(inlines(nodes, { context }));
}

function sectionOf({ type, children: [heading, ...content] }: Section | Subsection, state: BlockState): void {
  const stars = type === "section" ? "**" : "***";
  state.output.push(stars + guardHeading(line(heading.children, state.context)) + stars);
  blocks(content, state);
}

function addParagraph(content: string, state: BlockState): void {
  if (content === "") return;
  state.output.push(state.isItemOpen ? state.output.pop() + content : guardLines(content));
  state.isItemOpen = false;
}

function exampleOf(node: Example, state: BlockState): void {
  const lines = exampleLines(codeText(node.children, state.context));
  if (lines.length === 0) return;
  state.output.push(`======\n${lines.map(guardCode).join("\n")}\n======`);
  state.isItemOpen = false;
}

/** The wiki's lists do not nest: an inner one follows the item that holds it. */
function listOf({ kind, children }: List, state: BlockState): void {
  for (const item of children) {
    state.isItemOpen = true;
    if (item.type === "item") {
      state.output.push(kind === "enumerated" ? "   1. " : "   * ");
      blocks(item.children, state);
    } else {
      const [, ...content] = item.children;
      state.output.push(`   ${guardTerm(term(item, state.context))}:   `);
      blocks(content, state);
    }
    state.isItemOpen = false;
  }
}

function term(node: Definition, context: FormatContext): string {
  const lines = labelLines(node);
  if (node.command === "arg_def") return line(nameFirst(node), context);
  if (node.command !== "tkoption_def") return line(lines[0], context);
  return lines
    .map(([caption, ...value]) => line([caption, { type: "phrase", kind: "option", children: value }], context))
    .join(", ");
}

/** tcllib's wiki has an argument's name before its type. */
function nameFirst({ children: [label] }: Definition): Inline[] {
  const [type = [], name = [], mode = []] = label.children.map((field) => field.children);
  const ending = mode.length > 0 ? [inlineText(" ("), ...mode, inlineText(")")] : [];
  return [{ type: "phrase", kind: "arg", children: name }, inlineText(" "), ...type, ...ending];
}
