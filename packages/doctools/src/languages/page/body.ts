import { closestName } from "@tcllib-ts/tcl";
import type { Diagnostics } from "../../syntax/diagnostics.ts";
import { MAX_DEPTH } from "../../syntax/limits.ts";
import { abridge } from "../../syntax/messages.ts";
import { isBlank, type Markup, NOT_BLANK, type Piece, textOf, textPiece, visiblePlace } from "../../syntax/pieces.ts";
import {
  describePlace,
  extendTo,
  type Located,
  locate,
  optionalPosition,
  type Place,
  parentAt,
} from "../../syntax/source.ts";
import type { InlineBuilder } from "./inlines.ts";
import { DEPRECATED_LIST_TYPES, DOCTOOLS, ITEM_COMMANDS, LIST_TYPES } from "./language.ts";
import type { SectionIndex } from "./sections.ts";
import { joinInlines, text } from "./text.ts";
import type { Block, Definition, Example, Field, Inline, Item, List, Page, Section, Subsection } from "./tree.ts";

interface OpenList {
  node: List;
  markup: Markup;
  /** False after a mistyped list type, when any item will do. */
  isKnown: boolean;
}

/** Builds the sections, paragraphs, lists and examples that follow `[description]`. */
export class BodyBuilder {
  private section: Section;
  private subsection?: Subsection;
  private readonly lists: OpenList[] = [];
  private paragraph: Piece[] = [];
  private calls = 0;
  example?: { node: Example; markup: Markup };

  constructor(
    private readonly page: Page,
    start: Place,
    private readonly inlines: InlineBuilder,
    private readonly sections: SectionIndex,
    private readonly diagnostics: Diagnostics,
  ) {
    const heading = parentAt("heading", [text("Description")], start);
    this.section = { type: "section", id: "section1", children: [heading], ...locate(start) };
    page.children.push(this.section);
  }

  addInline(piece: Piece): void {
    if (this.example) this.inlines.append(piece, this.example.node.children);
    else if (this.paragraph.length > 0) this.paragraph.push(piece);
    else if (isBlank(piece)) return;
    else if (this.awaitsItem()) this.addBeforeFirstItem(piece);
    else this.paragraph.push(piece);
  }

  addCommand(name: string, markup: Markup): void {
    this.endParagraph();
    if (ITEM_COMMANDS.has(name)) this.beginItem(name, markup);
    else if (name === "section" || name === "subsection") this.beginSection(name, markup);
    else if (name === "list_end") this.endList(markup);
    else if (name === "example_end") this.endExample(markup);
    else {
      if (this.awaitsItem()) this.reportBeforeFirstItem(markup);
      if (name === "list_begin") this.beginList(markup);
      else if (name !== "para") this.beginExample(markup);
      if (name === "example") this.endExample(markup);
    }
  }

  finish(): void {
    this.endParagraph();
    if (this.example) {
      this.diagnostics.error(this.example.markup, "unclosed", "this example is never closed", "add [example_end]");
    }
    for (const { markup } of this.lists) {
      this.diagnostics.error(markup, "unclosed", "this list is never closed", "add [list_end] after its last item");
    }
  }

  private awaitsItem(): boolean {
    return this.lists.at(-1)?.node.children.length === 0;
  }

  /** tcllib refuses plain text there, but lets markup through. */
  private addBeforeFirstItem(piece: Piece): void {
    this.reportBeforeFirstItem(piece, piece.type === "text" ? !piece.plain : !piece.name.startsWith("sectref"));
    this.paragraph.push(piece);
  }

  /** Opens an item for what has none, so that it is kept and reported once. */
  private reportBeforeFirstItem(piece: Piece, isTolerated = false): void {
    const list = this.lists.at(-1) as OpenList;
    const what = piece.type === "text" ? "text" : `[${piece.name}]`;
    const reason = `${what} cannot stand between [list_begin] and the list's first item`;
    const hint = `put ${itemUsage(list.node)} before it, or move it above the list`;
    this.diagnostics[isTolerated ? "warn" : "error"](visiblePlace(piece), "list-start", reason, hint);
    this.addItem(list.node, itemCommand(list.node), [], piece);
  }

  private addBlock(block: Block, last: Place): void {
    const item = this.lists.at(-1)?.node.children.at(-1);
    const parent: { children: unknown[] } = item ?? this.subsection ?? this.section;
    // Most items hold one block, and an array that is pushed to keeps room for 17.
    if (parent.children.length < 2) parent.children = parent.children.concat(block);
    else parent.children.push(block);
    this.extendOpenNodes(last, item);
  }

  private extendOpenNodes(last: Place, item?: Located): void {
    if (item) extendTo(item, last);
    else {
      if (this.subsection) extendTo(this.subsection, last);
      extendTo(this.section, last);
    }
  }

  private endParagraph(): void {
    const pieces = this.paragraph;
    if (pieces.length === 0) return;
    this.paragraph = [];
    while (isBlank(pieces[pieces.length - 1])) pieces.pop();
    pieces[0] = trimStart(pieces[0]);
    const last = trimEnd(pieces[pieces.length - 1]);
    pieces[pieces.length - 1] = last;
    const paragraph: Block = parentAt("paragraph", this.inlines.build(pieces), pieces[0]);
    extendTo(paragraph, last);
    this.addBlock(paragraph, last);
  }

  private beginSection(type: "section" | "subsection", markup: Markup): void {
    const list = this.lists.at(-1);
    if (list) {
      const reason = `[${type}] cannot stand in a list, and the one opened at ${describePlace(list.markup, markup)} is still open`;
      this.diagnostics.error(markup, "section-in-list", reason, "put [list_end] before it");
      this.lists.length = 0;
    }
    const heading = parentAt("heading", this.inlines.build(markup.args[0]), markup);
    if (type === "section") {
      this.section = { type, id: "", children: [heading], ...locate(markup) };
      this.subsection = undefined;
      this.page.children.push(this.section);
    } else {
      this.subsection = { type, id: "", children: [heading], ...locate(markup) };
      this.section.children.push(this.subsection);
    }
    this.sections.add(this.subsection ?? this.section, markup);
    this.extendOpenNodes(markup);
  }

  private beginExample(markup: Markup): void {
    const node: Example = parentAt("example", this.inlines.build(markup.args[0]), markup);
    this.example = { node, markup };
  }

  private endExample(markup: Markup): void {
    if (!this.example) {
      this.diagnostics.error(markup, "unopened", "[example_end] has no [example_begin] before it", "remove it");
      return;
    }
    const { node } = this.example;
    this.example = undefined;
    showContinuations(node.children);
    extendTo(node, markup);
    this.addBlock(node, markup);
  }

  private beginList(markup: Markup): void {
    const type = textOf(markup.args[0]);
    const kind = LIST_TYPES.get(type);
    if (!kind) {
      const meant = LIST_TYPES.get(closestName(type, LIST_TYPES.keys()) ?? "");
      const hint = meant
        ? `did you mean [list_begin ${meant}]?`
        : `use one of ${[...new Set(LIST_TYPES.values())].join(", ")}`;
      this.diagnostics.error(markup, "list-type", `unknown list type "${abridge(type)}"`, hint);
    }
    if (DEPRECATED_LIST_TYPES.has(type))
      this.inlines.deprecate(markup, `the list type "${type}"`, `[list_begin ${kind}]`);
    if (this.lists.length === MAX_DEPTH)
      this.diagnostics.refuse(markup, "limit", `lists nest deeper than ${MAX_DEPTH} levels`);
    const node: List = { type: "list", kind: kind ?? "itemized", children: [], ...locate(markup) };
    this.addBlock(node, markup);
    this.lists.push({ node, markup, isKnown: kind !== undefined });
  }

  private endList(markup: Markup): void {
    const list = this.lists.pop();
    if (list) extendTo(list.node, markup);
    else this.diagnostics.error(markup, "unopened", "[list_end] has no open list to close", "remove it");
    this.extendOpenNodes(markup, this.lists.at(-1)?.node.children.at(-1));
  }

  private beginItem(name: string, markup: Markup): void {
    const kind = ITEM_COMMANDS.get(name) as string;
    const list = this.lists.at(-1);
    if (!list) {
      this.diagnostics.error(
        markup,
        "item-outside-list",
        `${belongs(markup, kind)}, but no list is open`,
        `put [list_begin ${kind}] before it`,
      );
      return;
    }
    if (list.isKnown && list.node.kind !== kind) {
      const reason = `${belongs(markup, kind)}, but this is the ${list.node.kind} list opened at ${describePlace(list.markup, markup)}`;
      this.diagnostics.error(markup, "item-kind", reason, `use ${itemUsage(list.node)}`);
    }
    const fields = markup.args.map((arg) =>
      parentAt("field", this.inlines.build(arg), arg.length === 1 ? arg[0] : markup),
    );
    const item = this.addItem(list.node, name, fields, markup);
    if (item.type === "definition" && name === "call") this.addUsage(item, fields, markup);
  }

  private addUsage({ id, file }: Definition, fields: readonly Field[], markup: Markup): void {
    const words = fields.map((field, index) =>
      markup.source.isSparse ? field.children : this.inlines.rebuild(markup.args[index]),
    );
    const children = joinInlines(words, " ").slice();
    this.page.synopsis.push({ type: "usage", target: id, children, file, position: optionalPosition(markup) });
  }

  private addItem(list: List, command: string, fields: Field[], place: Place): Item | Definition {
    const item: Item | Definition =
      command === "item" || command === "enum"
        ? parentAt("item", [], place)
        : {
            type: "definition",
            command: command as Definition["command"],
            id: command === "call" ? String(++this.calls) : undefined,
            children: [parentAt("label", fields, place)],
            file: place.source.name,
            position: optionalPosition(place),
          };
    list.children.push(item);
    return item;
  }
}

function belongs({ name }: Markup, kind: string): string {
  return `[${name}] belongs in ${/^[aeio]/.test(kind) ? "an" : "a"} ${kind} list`;
}

function itemCommand(list: List): string {
  return [...ITEM_COMMANDS].find(([, kind]) => kind === list.kind)?.[0] as string;
}

function itemUsage(list: List): string {
  const command = itemCommand(list);
  return command === "def" ? "[def TERM]" : (DOCTOOLS.commands.get(command)?.show() as string);
}

function trimStart(piece: Piece): Piece {
  if (piece.type === "markup") return piece;
  const blanks = piece.value.search(NOT_BLANK);
  const start = piece.plain ? piece.start + blanks : piece.start;
  return textPiece(piece.value.slice(blanks), { source: piece.source, start, end: piece.end }, piece.plain);
}

function trimEnd(piece: Piece): Piece {
  if (piece.type === "markup") return piece;
  let { length } = piece.value;
  while (!NOT_BLANK.test(piece.value[length - 1])) length--;
  const end = piece.plain ? piece.start + length : piece.end;
  return textPiece(piece.value.slice(0, length), { source: piece.source, start: piece.start, end }, piece.plain);
}

/** Tcl would join a line that ends in one backslash to the next, so examples write two to show one. */
function showContinuations(nodes: Inline[]): void {
  for (const node of nodes) {
    if (node.type === "text") node.value = node.value.replaceAll("\\\\\n", "\\\n");
    else if ("children" in node) showContinuations(node.children);
  }
}
