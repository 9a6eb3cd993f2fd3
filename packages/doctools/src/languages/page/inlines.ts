import { isSafeAddress } from "../../syntax/addresses.ts";
import type { Diagnostics } from "../../syntax/diagnostics.ts";
import { abridge } from "../../syntax/messages.ts";
import { type Markup, markupPiece, type Piece, textOf, type Value } from "../../syntax/pieces.ts";
import { extendTo, locate, optionalPosition, type Place } from "../../syntax/source.ts";
import { DEPRECATED_COMMANDS, DOCTOOLS } from "./language.ts";
import type { SectionIndex } from "./sections.ts";
import type { Inline, PhraseKind } from "./tree.ts";

export function isInline(piece: Piece): boolean {
  return piece.type === "text" || DOCTOOLS.inline.has(piece.name);
}

/** Builds inline nodes from pieces. */
export class InlineBuilder {
  /** Commands such as `[keywords]` or `[para]` that stood inside a phrase or label. They take effect after it. */
  readonly postponed: Markup[] = [];

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly sections: SectionIndex,
    private readonly warnsOfDeprecated: boolean,
  ) {}

  build(value: Value = []): Inline[] {
    if (value.length === 1 && value[0].type === "text" && value[0].value !== "")
      return [textNode(value[0].value, value[0])];
    const nodes: Inline[] = [];
    for (let index = 0; index < value.length; index++) this.append(value[index], nodes);
    // An array that has grown keeps room for more; a manual's trees hold a hundred thousand of them.
    return nodes.slice();
  }

  /** A second set of nodes for a value that stands in the tree twice. */
  rebuild(value: Value): Inline[] {
    const { length } = this.postponed;
    const nodes = this.build(value);
    if (this.postponed.length > length) this.postponed.length = length;
    return nodes;
  }

  append(piece: Piece, nodes: Inline[]): void {
    if (piece.type === "text") appendText(piece.value, piece, nodes);
    else if (DOCTOOLS.inline.has(piece.name)) this.appendMarkup(piece, nodes);
    else if (piece.name !== "comment") this.postponed.push(piece);
  }

  /** The name of the command that stands for a deprecated one today. */
  currentName(markup: Markup): string {
    const current = DEPRECATED_COMMANDS.get(markup.name);
    if (current) this.deprecate(markup, `[${markup.name}]`, `[${current}]`);
    return current ?? markup.name;
  }

  deprecate(place: Place, old: string, current: string): void {
    if (this.warnsOfDeprecated) this.diagnostics.warn(place, "deprecated", `${old} is deprecated`, `use ${current}`);
  }

  private appendMarkup(markup: Markup, nodes: Inline[]): void {
    const name = this.currentName(markup);
    const first = markup.args[0];
    const second = markup.args[1];
    switch (name) {
      case "mdash":
      case "ndash":
        appendText(name === "mdash" ? "—" : "–", markup, nodes);
        break;
      case "uri":
        this.appendLink(markup, nodes);
        break;
      case "image":
        nodes.push({ type: "image", name: textOf(first), label: textOf(second) || undefined, ...locate(markup) });
        break;
      case "sectref":
        nodes.push(this.sections.refer(markup, this.build(first), this.build(second)));
        break;
      case "sectref-external":
        nodes.push({ type: "sectionReference", children: this.build(first), ...locate(markup) });
        break;
      default: {
        if (name === "variable") {
          const reason = "[variable] is no markup command; it is shown as [var], but tcllib drops its text";
          this.diagnostics.warn(markup, "not-markup", reason, "did you mean [var]?");
        }
        const kind = (name === "manpage" ? "term" : name === "variable" ? "var" : name) as PhraseKind;
        const children = this.build(first);
        nodes.push({ type: "phrase", kind, children, file: markup.source.name, position: optionalPosition(markup) });
      }
    }
  }

  private appendLink(markup: Markup, nodes: Inline[]): void {
    const [address, label = []] = markup.args;
    const url = textOf(address);
    if (isSafeAddress(url)) {
      nodes.push({ type: "link", url, children: this.build(label), ...locate(markup) });
      return;
    }
    this.diagnostics.warn(markup, "unsafe-address", `"${abridge(url)}" could run code, so it is shown as text`);
    for (const piece of label) this.append(piece, nodes);
    appendText(label.length > 0 ? ` (${url})` : url, markup, nodes);
  }
}

function appendText(value: string, place: Place, nodes: Inline[]): void {
  const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
  if (last?.type === "text") {
    last.value += value;
    extendTo(last, place);
  } else if (value !== "") {
    nodes.push(textNode(value, place));
  }
}

function textNode(value: string, place: Place): Inline {
  return { type: "text", value, file: place.source.name, position: optionalPosition(place) };
}

/** Cuts a phrase at the structure in it, so that `[emph "a [para] b"]` gives two emphasized paragraphs. */
export function splitPhrase(markup: Markup): Piece[] | undefined {
  if (markup.depth === 1 || markup.args.length !== 1 || !holdsStructure(markup.args[0])) return undefined;
  const [content] = markup.args;
  const parts: Piece[] = [];
  let run: Piece[] = [];
  for (const piece of content.flatMap(
    (inner) => (inner.type === "markup" && isInline(inner) && splitPhrase(inner)) || inner,
  )) {
    if (isInline(piece)) run.push(piece);
    else {
      if (run.length > 0) parts.push(markupPiece(markup.name, [run], markup));
      parts.push(piece);
      run = [];
    }
  }
  return run.length > 0 ? [...parts, markupPiece(markup.name, [run], markup)] : parts;
}

function holdsStructure(value: Value): boolean {
  return value.some((piece) => {
    if (piece.type === "text" || piece.name === "comment") return false;
    return !isInline(piece) || (piece.args.length === 1 && holdsStructure(piece.args[0]));
  });
}
