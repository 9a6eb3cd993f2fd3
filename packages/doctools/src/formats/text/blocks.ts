import { indent, undent } from "@tcllib-ts/textutil";
import {
  type Block,
  type Definition,
  type Example,
  exampleLines,
  type FormatContext,
  type Handlers,
  handle,
  type List,
  labelLines,
  oneLine,
  type Section,
  type Subsection,
  splitAtPictures,
  textPicture,
} from "../toolkit.ts";
import { inlines } from "./inlines.ts";
import { fill, STEP, underlined } from "./layout.ts";

export interface TextState {
  context: FormatContext;
  /** The blocks written so far. */
  output: string[];
  margin: string;
  /** How many lists of each kind are open. */
  itemized: number;
  enumerated: number;
  /** The bullet or number of the current item, until some text has taken it. */
  marker?: string;
}

const BULLETS = "*-#@~%";
const NUMBER_BRACKETS = ["[]", "()", "<>"];

const handlers: Handlers<Block | Section | Subsection, void, TextState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph(node, state) {
    for (const part of splitAtPictures(node, (image) => textPicture(image, state.context))) {
      if (part.type === "example") addExample(part, "", state);
      else add(fill(inlines(part.children, state), state.margin), state);
    }
  },
  example: (node, state) => addExample(node, "| ", state),
  list: listOf,
};

export function blocks(nodes: readonly (Block | Section | Subsection)[], state: TextState): void {
  for (const node of nodes) handle(handlers, node, state);
}

function sectionOf({ type, children: [heading, ...content] }: Section | Subsection, state: TextState): void {
  state.output.push(underlined(inlines(heading.children, state), type === "section" ? "=" : "-"));
  blocks(content, state);
}

function addExample(node: Example, bar: string, state: TextState): void {
  const lines = exampleLines(undent(inlines(node.children, { context: state.context, inExample: true })));
  add(indent(lines.join("\n"), state.margin + bar), state);
}

/** Adds an indented block. A waiting marker goes into its margin, or above it if it is too wide. */
function add(block: string, state: TextState): void {
  if (block === "") return;
  const { marker, margin, output } = state;
  state.marker = undefined;
  if (marker === undefined) output.push(block);
  else if (marker.length < STEP.length)
    output.push(margin.slice(STEP.length) + marker.padEnd(STEP.length) + block.slice(margin.length));
  else output.push(`${margin.slice(STEP.length)}${marker}\n${block}`);
}

function listOf({ kind, children }: List, outer: TextState): void {
  const labelMargin = outer.margin || STEP;
  const state: TextState = {
    ...outer,
    margin: labelMargin + STEP,
    itemized: outer.itemized + (kind === "itemized" ? 1 : 0),
    enumerated: outer.enumerated + (kind === "enumerated" ? 1 : 0),
    marker: undefined,
  };
  const [open, close] = NUMBER_BRACKETS[outer.enumerated % NUMBER_BRACKETS.length];
  let count = 0;
  for (const item of children) {
    if (item.type === "definition") {
      const [, ...content] = item.children;
      state.output.push(label(item, labelMargin, state));
      blocks(content, state);
    } else {
      // As in tcllib, an item without text of its own shows no marker and uses up no number.
      state.marker ??= kind === "enumerated" ? open + ++count + close : BULLETS[outer.itemized % BULLETS.length];
      blocks(item.children, state);
    }
  }
}

function label(node: Definition, margin: string, state: TextState): string {
  const lines = labelLines(node);
  if (node.command !== "tkoption_def") return fill(inlines(lines[0], state), margin);
  const shown = lines.map(([caption, ...value], row) => {
    const content = inlines(row === 0 ? value : [{ type: "phrase", kind: "const", children: value }], state);
    return margin + inlines([caption], state).trimEnd().padEnd(21) + oneLine(content);
  });
  return shown.join("\n");
}
