import {
  type Block,
  type Definition,
  exampleLines,
  type Handlers,
  handle,
  type Item,
  type ListKind,
  type Section,
  type Subsection,
  tidyParagraph,
} from "../toolkit.ts";
import { container, element } from "./escape.ts";
import { inlines, line, type TmmlState } from "./inlines.ts";

const LISTS: Record<ListKind, string> = {
  arguments: "arglist",
  commands: "commandlist",
  definitions: "dl",
  enumerated: "ol",
  itemized: "ul",
  options: "optlist",
  tkoptions: "optionlist",
};

/** The element for a definition, and those for its fields. The first `required` are written even if they are empty. */
const DEFINITIONS = {
  arg_def: { name: "argdef", fields: ["argtype", "name", "argmode"], required: 2 },
  cmd_def: { name: "commanddef", fields: ["command"], required: 1 },
  opt_def: { name: "optdef", fields: ["optname", "optarg"], required: 1 },
  tkoption_def: { name: "optiondef", fields: ["name", "dbname", "dbclass"], required: 3 },
};

const handlers: Handlers<Block | Section | Subsection | Item | Definition, string, TmmlState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph: (node, state) => element("p", tidyParagraph(inlines(node.children, state))),
  example: (node, state) => element("example", `\n${exampleLines(inlines(node.children, state)).join("\n")}\n`),
  list: (node, state) => container(LISTS[node.kind], blocks(node.children, state)),
  item: (node, state) => container("li", blocks(node.children, state)),
  definition({ command, children: [label, ...content] }, state) {
    const values = label.children.map((field) => line(field.children, state));
    const description = blocks(content, state);
    if (command === "def" || command === "call") {
      return container("dle", [element("dt", values.join(" ")), container("dd", description)]);
    }
    const { name, fields, required } = DEFINITIONS[command];
    const parts = fields.map((field, index) =>
      index < required || values[index] ? element(field, values[index] ?? "") : "",
    );
    return container(name, [...parts, container("desc", description)]);
  },
};

export function blocks(
  nodes: readonly (Block | Section | Subsection | Item | Definition)[],
  state: TmmlState,
): string[] {
  return nodes.map((node) => handle(handlers, node, state));
}

function sectionOf({ type, id, children: [heading, ...content] }: Section | Subsection, state: TmmlState): string {
  const title = element("title", line(heading.children, { ...state, inCapitals: true }));
  return container(type, [title, ...blocks(content, state)], { id });
}
