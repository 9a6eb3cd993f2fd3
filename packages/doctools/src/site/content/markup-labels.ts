import type { Element, ElementContent } from "hast";
import { PHRASE_KINDS } from "../../languages/page/tree.ts";
import { classOf, eachElement } from "./hast.ts";

const BY_CLASS = new Map<string | undefined, string>([
  ...PHRASE_KINDS.map((kind) => [kind, kind] as const),
  ["function", "fun"],
  ["variable", "var"],
  ["pkgname", "require"],
  ["doctools_example", "example"],
]);

/** For each kind of list, the command of its items, and the class of the phrase that this command makes by itself. */
const ITEMS = new Map<string | undefined, [command: string, implied?: string]>([
  ["doctools_arguments", ["arg_def", "arg"]],
  ["doctools_commands", ["cmd_def", "cmd"]],
  ["doctools_definitions", ["def"]],
  ["doctools_enumerated", ["enum"]],
  ["doctools_itemized", ["item"]],
  ["doctools_options", ["opt_def", "option"]],
  ["doctools_tkoptions", ["tkoption_def", "option"]],
]);

/** The phrases that become links by themselves. */
const REFERRING = new Set<string | undefined>(["cmd", "package", "sectref", "syscmd", "term"]);

/** Sets `data-markup` on each element of a page's body to the command that made it. */
export function labelMarkup(body: readonly ElementContent[]): void {
  const implied = new Set<ElementContent | undefined>();
  eachElement(body, (node, parent) => {
    const [itemCommand, impliedClass] = (node.tagName !== "dd" && ITEMS.get(classOf(parent))) || [];
    if (impliedClass) implied.add(node.children.find((child) => classOf(child) === impliedClass));
    if (itemCommand) node.properties["data-markup"] = classOf(node) === "call" ? "call" : itemCommand;
    else if (!implied.has(node)) node.properties["data-markup"] = commandOf(node, parent);
  });
}

function commandOf(node: Element, parent?: Element): string | undefined {
  const id = parent?.properties.id;
  switch (node.tagName) {
    case "em":
      return "emph";
    case "img":
    case "strong":
      return "image";
    case "h2":
      return id === "section1" ? "description" : id === "synopsis" ? undefined : "section";
    case "h3":
      return "subsection";
    case "a": {
      const isUsage = parent?.tagName === "li";
      return classOf(node) === "permalink" || isUsage || REFERRING.has(classOf(parent)) ? undefined : "uri";
    }
    default:
      if (classOf(node) === "sectref") return node.tagName === "b" ? "sectref-external" : "sectref";
      return BY_CLASS.get(classOf(node));
  }
}
