import { labelLines, oneLine, plainText } from "../languages/page/text.ts";
import type { Block, Definition, Inline, Page, Section, Subsection } from "../languages/page/tree.ts";
import type { Landmark } from "./model.ts";
import { Slugs } from "./names.ts";

/** A page's sections, with their subsections and the commands that `[call]` defines in them. */
export function landmarksOf(page: Page): Landmark[] {
  const slugs = new Slugs();
  const top = open("section", "", "");

  function open(kind: Landmark["kind"], id: string, title: string, parent?: Landmark): Landmark {
    const landmark: Landmark = { kind, id, slug: parent ? slugs.claim(title) : "", title, text: "", children: [] };
    parent?.children.push(landmark);
    return landmark;
  }

  function visit(nodes: readonly (Section | Subsection | Block)[], parent: Landmark): void {
    for (const node of nodes) {
      if (node.type === "paragraph" || node.type === "example") parent.text += ` ${plainText(node.children)}`;
      else if (node.type === "list") {
        for (const item of node.children) {
          if (item.type === "item") visit(item.children, parent);
          else visitDefinition(item, parent);
        }
      } else {
        const [heading, ...content] = node.children;
        visit(content, open(node.type, node.id, oneLine(plainText(heading.children)), parent));
      }
    }
  }

  function visitDefinition(definition: Definition, parent: Landmark): void {
    const [, ...content] = definition.children;
    const owner = definition.id ? open("call", definition.id, commandName(definition), parent) : parent;
    owner.text += ` ${labelLines(definition).map(plainText).join(" ")}${content.length > 0 ? " –" : ""}`;
    const [first] = content;
    if (definition.id && first?.type === "paragraph") owner.summary = firstSentence(plainText(first.children));
    visit(content, owner);
  }

  visit(page.children, top);
  return top.children;
}

function firstSentence(text: string): string {
  const stop = text.search(/\.[ \t\n\r\v\f]/);
  return oneLine(stop < 0 ? text : text.slice(0, stop + 1));
}

/** The words of a call up to its first argument: `graphName arc append`, or `solve` for `solve<T>(A, b)`. */
function commandName({ children: [label] }: Definition): string {
  const [first, ...rest] = label.children
    .flatMap((field): Inline[] => [{ type: "text", value: " " }, ...field.children])
    .slice(1);
  const end = rest.findIndex((node) => node.type === "phrase" && (node.kind === "arg" || node.kind === "opt"));
  const words = oneLine(plainText(first ? [first, ...rest.slice(0, end < 0 ? undefined : end)] : []));
  return words.replace(/(?<=.)(?: ?\(| [?=]| extends |(?<=\w)(?:<|\??: |\?[(<])).*/, "");
}

export function allLandmarks(landmarks: readonly Landmark[]): Landmark[] {
  return landmarks.flatMap((landmark) => [landmark, ...allLandmarks(landmark.children)]);
}

/** A page that starts with a section of its own has nothing under "Description". */
export function isEmptyDescription({ id, text, children }: Landmark): boolean {
  return id === "section1" && text === "" && children.length === 0;
}
