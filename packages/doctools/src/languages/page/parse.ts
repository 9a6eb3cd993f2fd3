import type { VFile } from "vfile";
import type { Diagnostics } from "../../syntax/diagnostics.ts";
import { isBlank, type Markup, type Piece, textOf, visiblePlace } from "../../syntax/pieces.ts";
import { type ParseOptions, type Reading, readDocument } from "../../syntax/read.ts";
import { describePlace, extendTo, locate, type Place } from "../../syntax/source.ts";
import { BodyBuilder } from "./body.ts";
import { InlineBuilder, isInline, splitPhrase } from "./inlines.ts";
import { DOCTOOLS } from "./language.ts";
import { SectionIndex } from "./sections.ts";
import { joinInlines, plainText } from "./text.ts";
import type { Inline, Page } from "./tree.ts";

export function readPage(file: VFile, options: ParseOptions): Page | undefined {
  return readDocument(file, DOCTOOLS, options, (reading) => new PageBuilder(reading, options).build());
}

const HEADER_COMMANDS = new Set(["moddesc", "titledesc", "copyright", "require", "description"]);
const ANYWHERE_COMMANDS = new Set(["category", "keywords", "see_also", "usage", "comment"]);

/** Follows a page through its parts, checks that each command stands in the right one, and collects the header. */
class PageBuilder {
  private readonly page: Page;
  private readonly diagnostics: Diagnostics;
  private readonly sections: SectionIndex;
  private readonly inlines: InlineBuilder;
  /** Markup from before the body, which tcllib lets through. It is kept for the body's start. */
  private readonly early: Piece[] = [];
  private readonly written = new Map<string, boolean>();
  /** The arguments of information that has taken effect where it was stored. */
  private readonly applied = new Set<Markup["args"]>();
  /** Examples that structure from a variable has ended, and whose own `[example_end]` is still to come. */
  private brokenExamples = 0;
  private begin?: Place;
  private body?: BodyBuilder;
  private end?: Place;
  private hasReportedTrailer = false;

  constructor(
    private readonly reading: Reading,
    options: ParseOptions,
  ) {
    this.diagnostics = reading.diagnostics;
    this.sections = new SectionIndex(reading);
    this.inlines = new InlineBuilder(this.diagnostics, this.sections, options.deprecated ?? false);
    this.page = {
      type: "page",
      name: "",
      section: "",
      version: "",
      title: [],
      moduleTitle: [],
      category: "",
      copyrights: [],
      keywords: [],
      seeAlso: [],
      asWritten: { keywords: [], seeAlso: [] },
      requirements: [],
      synopsis: [],
      children: [],
      ...locate(reading.whole),
    };
  }

  build(): Page {
    const { pieces } = this.reading;
    for (let index = 0; index < pieces.length; index++) this.add(pieces[index]);
    if (!this.end) {
      this.body?.finish();
      const missing = this.begin
        ? "the page ends without [manpage_end]"
        : "this is no doctools page: it has no [manpage_begin]";
      const hint = this.begin ? "add it as the last command" : "`dtp new NAME` prints a page to start from";
      this.diagnostics.error(this.reading.end, "unclosed", missing, hint);
    }
    this.sections.resolve();
    const { keywords, seeAlso } = this.page.asWritten;
    this.page.keywords = [...new Set(keywords)].sort();
    this.page.seeAlso = [...new Map(seeAlso.map((entry) => [seeAlsoOrder(entry), entry]))]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, nodes]) => nodes);
    return this.page;
  }

  private add(piece: Piece): void {
    if (this.end) this.addAfterEnd(piece, this.end);
    else if (piece.type === "text") this.addInline(piece);
    else if (!isInline(piece)) this.addCommand(this.inlines.currentName(piece), piece);
    else {
      const parts = splitPhrase(piece);
      if (parts) for (const part of parts) this.add(part);
      else this.addInline(piece);
    }
    if (this.inlines.postponed.length > 0) for (const markup of this.inlines.postponed.splice(0)) this.add(markup);
  }

  /** Only the first: what follows an early [manpage_end] is one fault, not hundreds. */
  private addAfterEnd(piece: Piece, end: Place): void {
    if (this.hasReportedTrailer || (piece.type === "text" && isBlank(piece))) return;
    if (piece.type === "markup" && piece.isStored) return;
    // tcllib checks only markup and plain text, and lets the results of other commands through.
    const isTolerated = piece.type === "text" ? !piece.plain : piece.name === "variable";
    this.hasReportedTrailer = !isTolerated;
    const reason = `${describe(piece)} cannot follow the [manpage_end] at ${describePlace(end, piece)}`;
    this.diagnostics[isTolerated ? "warn" : "error"](
      visiblePlace(piece),
      "after-end",
      reason,
      "move it above, or remove it",
    );
  }

  private addInline(piece: Piece): void {
    const isReference = piece.type === "markup" && piece.name.startsWith("sectref");
    if (this.body) this.body.addInline(piece);
    else if (isBlank(piece)) return;
    else if (isReference || (piece.type === "text" && piece.plain)) this.requireBody(piece)?.addInline(piece);
    else {
      this.diagnostics.warn(piece, "before-body", `${describe(piece)} stands before [description]`, "move it below");
      this.early.push(piece);
    }
  }

  private addCommand(name: string, markup: Markup): void {
    if (this.applied.size > 0 && this.applied.has(markup.args)) return;
    if (markup.isStored) {
      if (HEADER_COMMANDS.has(name) && (!this.begin || this.body)) return;
      this.applied.add(markup.args);
    }
    if (ANYWHERE_COMMANDS.has(name)) this.addInformation(name, markup);
    else if (name === "manpage_begin") this.beginPage(markup);
    else if (HEADER_COMMANDS.has(name)) this.addHeader(name, markup);
    else {
      const body = this.body ?? this.requireBody(markup);
      if (body?.example && name !== "example_end") {
        this.reportInExample(markup, body.example.markup);
        body.addCommand("example_end", markup);
      } else if (name === "example_end" && !body?.example && this.brokenExamples > 0) {
        this.brokenExamples--;
        return;
      }
      if (name !== "manpage_end") body?.addCommand(name, markup);
      else {
        this.end = markup;
        extendTo(this.page, markup);
        body?.finish();
      }
    }
  }

  /** tcllib checks a command where it is made, so it lets one through that a variable brings. */
  private reportInExample(piece: Markup, example: Place): void {
    const isTolerated = !piece.isFromExample;
    if (isTolerated) this.brokenExamples++;
    const reason = `${describe(piece)} cannot stand in the example opened at ${describePlace(example, piece)}`;
    this.diagnostics[isTolerated ? "warn" : "error"](piece, "in-example", reason, "put [example_end] before it");
  }

  /** Reports body content that comes too early. If the page has no [description] at all, the body starts here. */
  private requireBody(piece: Piece): BodyBuilder | undefined {
    if (!this.requireBegin(piece))
      return this.hasCommand("description") || !this.begin ? undefined : this.beginBody(piece);
    const isMissing = !this.hasCommand("description");
    const hint = isMissing ? "put [description] before it" : "move it below [description]";
    this.diagnostics.error(
      visiblePlace(piece),
      "before-body",
      `${describe(piece)} cannot stand before [description]`,
      hint,
    );
    return isMissing ? this.beginBody(piece) : undefined;
  }

  /** Likewise for [manpage_begin]. */
  private requireBegin(piece: Piece): boolean {
    if (this.begin) return true;
    const isMissing = !this.hasCommand("manpage_begin");
    const hint = isMissing
      ? "start the page with [manpage_begin NAME SECTION VERSION]"
      : "move it down, or put it in a [comment {…}]";
    this.diagnostics.error(
      visiblePlace(piece),
      "before-begin",
      `${describe(piece)} cannot stand before [manpage_begin]`,
      hint,
    );
    if (isMissing) this.begin = piece;
    return false;
  }

  private hasCommand(name: string): boolean {
    const has =
      this.written.get(name) ?? this.reading.pieces.some((piece) => piece.type === "markup" && piece.name === name);
    this.written.set(name, has);
    return has;
  }

  private beginPage(markup: Markup): void {
    if (this.begin) {
      const reason = `a page has one [manpage_begin], and this one's is at ${describePlace(this.begin, markup)}`;
      this.diagnostics.error(markup, "second-begin", reason, "give each page a file of its own");
      return;
    }
    this.begin = markup;
    Object.assign(this.page, locate(markup));
    [this.page.name, this.page.section, this.page.version] = markup.args.map((arg) => textOf(arg));
  }

  private beginBody(place: Place): BodyBuilder {
    this.body = new BodyBuilder(this.page, place, this.inlines, this.sections, this.diagnostics);
    for (const piece of this.early) this.body.addInline(piece);
    return this.body;
  }

  private addHeader(name: string, markup: Markup): void {
    if (this.body) {
      const reason = name === "description" ? "a page has one [description]" : `[${name}] belongs in the page's header`;
      const hint = name === "description" ? "use [section TITLE]" : "move it above [description]";
      this.diagnostics.error(markup, "after-header", reason, hint);
      return;
    }
    this.requireBegin(markup);
    const args = markup.args.map((arg) => this.inlines.build(arg));
    if (name === "moddesc") this.page.moduleTitle = args[0];
    else if (name === "titledesc") this.page.title = args[0];
    else if (name === "copyright") this.page.copyrights.push(args[0]);
    else if (name === "require") {
      const children = joinInlines(
        args.filter((arg) => arg.length > 0),
        " ",
      );
      this.page.requirements.push({ type: "requirement", name: plainText(args[0]), children, ...locate(markup) });
    } else if (this.begin) this.beginBody(markup);
  }

  private addInformation(name: string, markup: Markup): void {
    if (name === "category") this.page.category = textOf(markup.args[0]);
    else if (name === "keywords") for (const arg of markup.args) this.page.asWritten.keywords.push(textOf(arg));
    else if (name !== "comment") {
      const args = markup.args.map((arg) => this.inlines.build(arg));
      if (name === "usage")
        this.page.synopsis.push({ type: "usage", children: joinInlines(args, " "), ...locate(markup) });
      else for (const arg of args) this.page.asWritten.seeAlso.push(arg);
    }
  }
}

/** As in tcllib, entries with markup come between the capitals and the small letters, grouped by their kind. */
function seeAlsoOrder(entry: readonly Inline[]): string {
  const [first] = entry;
  if (first?.type === "link") return `\\a ${first.url} ${plainText(entry)}`;
  return (first?.type === "phrase" ? `\\b ${first.kind} ` : "") + plainText(entry);
}

function describe(piece: Piece): string {
  return piece.type === "text" ? "text" : `[${piece.name}]`;
}
