import { closestName } from "@tcllib-ts/tcl";
import { PIECE_COST } from "../../syntax/limits.ts";
import { abridge } from "../../syntax/messages.ts";
import { type Markup, sizeOf, textOf } from "../../syntax/pieces.ts";
import { markupCommand } from "../../syntax/quote.ts";
import type { Reading } from "../../syntax/read.ts";
import { describePlace, locate } from "../../syntax/source.ts";
import { oneLine, plainText } from "./text.ts";
import type { Inline, Section, SectionReference, Subsection } from "./tree.ts";

interface Target {
  node: Section | Subsection;
  markup: Markup;
}

interface PendingReference {
  node: SectionReference;
  markup: Markup;
  title: Inline[];
  /** The number of the section that it stands in. */
  section: number;
}

/** Each hint compares a name with every section's. */
const MAX_HINTS = 20;

/** Numbers a page's sections, and resolves the references to them once all are known. */
export class SectionIndex {
  private readonly sections = new Map<string, Target>();
  /** By section number and key; and by key alone, for the first of that name. */
  private readonly localSubsections = new Map<string, Target>();
  private readonly subsections = new Map<string, Target>();
  private readonly references: PendingReference[] = [];
  private sectionCount = 1;
  private subsectionCount = 0;
  private hints = 0;

  constructor(private readonly reading: Reading) {}

  /** Gives the node its id. A section with an ID argument is known by that, and not by its title. */
  add(node: Section | Subsection, markup: Markup): void {
    const key = textOf(markup.args[1]) || plainText(node.children[0].children);
    const target = { node, markup };
    let twin: Target | undefined;
    if (node.type === "section") {
      node.id = `section${++this.sectionCount}`;
      twin = this.sections.get(key);
      this.sections.set(key, target);
    } else {
      node.id = `subsection${++this.subsectionCount}`;
      twin = this.localSubsections.get(`${this.sectionCount} ${key}`);
      this.localSubsections.set(`${this.sectionCount} ${key}`, target);
      if (!this.subsections.has(key)) this.subsections.set(key, target);
    }
    if (twin) {
      const reason = `the ${node.type} at ${describePlace(twin.markup, markup)} is also called "${abridge(key)}"`;
      this.reading.diagnostics.warn(
        markup,
        "duplicate-title",
        reason,
        `rename one, or tell them apart: [${node.type} TITLE ID]`,
      );
    }
  }

  refer(markup: Markup, title: Inline[], label: Inline[]): SectionReference {
    const node: SectionReference = { type: "sectionReference", children: label, ...locate(markup) };
    this.references.push({ node, markup, title, section: this.sectionCount });
    return node;
  }

  resolve(): void {
    const unlabelled: [SectionReference, Target][] = [];
    for (const { node, markup, title, section } of this.references) {
      const key = plainText(title);
      const target =
        this.sections.get(key) ?? this.localSubsections.get(`${section} ${key}`) ?? this.subsections.get(key);
      if (target) node.target = target.node.id;
      else this.warnOfMissing(key, markup);
      if (node.children.length > 0) continue;
      node.children = title;
      if (target) {
        this.reading.environment.charge(sizeOf(target.markup.args[0]) + PIECE_COST, markup);
        unlabelled.push([node, target]);
      }
    }
    // Copied first and assigned after, since a title may itself hold a reference.
    const titles = unlabelled.map(([, target]) => target.node.children[0].children.map(copy));
    for (const [index, [node]] of unlabelled.entries()) node.children = titles[index];
  }

  private warnOfMissing(key: string, markup: Markup): void {
    const keys = ++this.hints <= MAX_HINTS ? [...this.sections.keys(), ...this.subsections.keys()] : [];
    const meant = closestName(oneLine(key), keys);
    const hint = meant
      ? `did you mean ${markupCommand("sectref", meant)}?`
      : "for a section of another page, use [sectref-external]";
    this.reading.diagnostics.warn(markup, "missing-section", `this page has no section "${abridge(key)}"`, hint);
  }
}

function copy(node: Inline): Inline {
  return "children" in node ? { ...node, children: node.children.map(copy) } : { ...node };
}
