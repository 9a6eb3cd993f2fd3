import {
  type Block,
  type Definition,
  type Example,
  exampleLines,
  expandTabs,
  type FormatContext,
  type Handlers,
  handle,
  type List,
  labelLines,
  type Section,
  type Subsection,
  splitAtPictures,
  tidyParagraph,
} from "../toolkit.ts";
import { guardLines, macroArgument, textLine } from "./escape.ts";
import { inlines } from "./inlines.ts";
import { picture } from "./pictures.ts";

export interface NroffState {
  context: FormatContext;
  /** The lines written so far. */
  output: string[];
  /** Right after a heading or an item's tag, where text needs no macro to start a paragraph. */
  isAtStart: boolean;
  /** The indent of the current item's text from its tag, and of its tag from the section's text. */
  item?: { width: number; margin: number };
}

/** Lists go no further right than this, so that there is still room for text. */
const WIDEST_MARGIN = 36;

const handlers: Handlers<Block | Section | Subsection, void, NroffState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph(node, state) {
    for (const part of splitAtPictures(node, (image) => picture(image, state.context))) {
      if (part.type === "example") exampleOf(part, state);
      else if (part.type === "diagram") addParagraph(part.source, state);
      else addParagraph(guardLines(tidyParagraph(inlines(part.children, { context: state.context }))), state);
    }
  },
  example: exampleOf,
  list: listOf,
};

export function blocks(nodes: readonly (Block | Section | Subsection)[], state: NroffState): void {
  for (const node of nodes) handle(handlers, node, state);
}

function sectionOf({ type, children: [heading, ...content] }: Section | Subsection, state: NroffState): void {
  const title = inlines(heading.children, { context: state.context, bold: true, inCapitals: true });
  state.output.push(headingLine(type === "section" ? ".SH" : ".SS", title));
  blocks(content, { ...state, isAtStart: true });
}

export function headingLine(macro: ".SH" | ".SS", title: string): string {
  // With no title at all, the macro would take the next line for one.
  return `${macro} ${/^[A-Z]+$/.test(title) ? title : macroArgument(/[^ \t\n]/.test(title) ? title : "\\&")}`;
}

function addParagraph(lines: string, state: NroffState): void {
  if (lines === "") return;
  if (!state.isAtStart) state.output.push(state.item ? ".IP" : ".PP");
  state.isAtStart = false;
  state.output.push(lines);
}

function exampleOf(node: Example, state: NroffState): void {
  const lines = exampleLines(inlines(expandTabs(node.children), { context: state.context, isCode: true }));
  if (lines.length === 0) return;
  // groff's .EE turns hyphenation back on.
  const example = `.EX\n${guardLines(lines.join("\n"))}\n.EE\n.nh`;
  addParagraph(state.item ? example : `.RS 4\n${example}\n.RE`, state);
}

function listOf({ kind, children }: List, outer: NroffState): void {
  if (children.length === 0) return;
  const { context, output } = outer;
  const outerMargin = outer.item?.margin ?? 0;
  const shift = outer.item && outerMargin < WIDEST_MARGIN ? outer.item.width : 0;
  const width = kind === "itemized" ? 3 : kind === "enumerated" ? `[${children.length}] `.length : 7;
  const item = { width, margin: outerMargin + shift };
  if (shift > 0) output.push(`.RS ${shift}`);
  for (const [index, node] of children.entries()) {
    const state: NroffState = { context, output, isAtStart: true, item };
    if (node.type === "item") {
      output.push(`.IP ${kind === "itemized" ? "\\(bu" : `[${index + 1}]`} ${width}`);
      blocks(node.children, state);
    } else {
      const [, ...content] = node.children;
      if (node.command === "tkoption_def") {
        output.push(widgetOption(node, context));
        state.isAtStart = false;
      } else output.push(`.TP ${width}`, textLine(inlines(labelLines(node)[0], { context })));
      blocks(content, state);
    }
  }
  if (shift > 0) output.push(".RE");
  outer.isAtStart = false;
}

function widgetOption(node: Definition, context: FormatContext): string {
  const lines = labelLines(node).map(([caption, ...value]) => {
    const content = inlines([{ type: "phrase", kind: "option", children: value }], { context });
    return inlines([caption], { context }) + textLine(content);
  });
  return [".PP", ".nf", ".ta 22n", ...lines, ".fi"].join("\n");
}
