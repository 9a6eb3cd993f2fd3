import { nameToAddress } from "../../formats/common/addresses.ts";
import { escapeHtml } from "../../formats/html/escape.ts";
import { bringsStyleSheet, STYLE_SHEET } from "../../formats/html/style.ts";
import { indexHeading } from "../../languages/keyword-index/layout.ts";
import type { ExportContext } from "../managers/plugin.ts";
import { linkable, provenance } from "./shared.ts";

/** The variables of both HTML exports. */
export const HTML_PARAMETERS: readonly string[] = [
  "newlines",
  "indented",
  "provenance",
  "meta",
  "header",
  "footer",
  "sepline",
  "class.main",
  "class.header",
  "class.title",
  "class.navsep",
  "class.contents",
  "class.footer",
];

// By element, since the user may rename every class.
const TABLE_STYLE = `
table { border-collapse: collapse; }
td { padding: .25rem .6rem; vertical-align: top; border-top: 1px solid var(--rule); }
th { padding: 1.2rem .6rem .3rem; text-align: left; }
`;

/** Writes a page in the layout that the configuration asks for: on one line, on many, or indented. */
export class HtmlWriter {
  private readonly lines: string[] = [];
  private readonly indented: boolean;
  private readonly newlines: boolean;
  private depth = 0;

  /** `prefix` starts the default names of the classes. */
  constructor(
    private readonly prefix: "toc" | "idx",
    private readonly context: ExportContext,
  ) {
    this.indented = context.flag("indented");
    this.newlines = context.flag("newlines") || this.indented;
  }

  /** The attribute that the variable `class.ROLE` sets. */
  classOf(role: string, fallback = `${this.prefix}-${role}`): string {
    return `class="${escapeHtml(this.context.text(`class.${role}`, fallback))}"`;
  }

  link(address: string | undefined, label: string): string {
    const href = address ? linkable(address, this.context) : undefined;
    return href === undefined
      ? escapeHtml(label)
      : `<a href="${escapeHtml(nameToAddress(href))}">${escapeHtml(label)}</a>`;
  }

  line(html: string): void {
    this.lines.push(this.indented ? "    ".repeat(this.depth) + html : html);
  }

  /** `tag` is the element's name with its attributes. */
  block(tag: string, fill: () => void): void {
    this.line(`<${tag}>`);
    this.depth++;
    fill();
    this.depth--;
    this.line(`</${tag.split(" ", 1)[0]}>`);
  }

  /** Parts with a piece of HTML between them. */
  series(parts: readonly string[], between: string): void {
    const after = ` ${between}${this.newlines ? "" : " "}`;
    for (const [position, part] of parts.entries()) this.line(position < parts.length - 1 ? part + after : part);
  }

  /** A comment that helps to find one's way in the source, if that is laid out for reading. */
  separator(caption = ""): void {
    if (!this.newlines) return;
    const rule = this.context.text("sepline", "-".repeat(60));
    const start = caption && `${rule.slice(0, 1)} ${caption} `;
    this.line(`<!-- ${escapeHtml(start + rule.slice(start.length))} -->`);
  }

  document(heading: { label: string; title: string }, parts: { navigation?(): void; contents(): void }): string {
    const title = escapeHtml(indexHeading(heading));
    const rule = `<hr ${this.classOf("navsep")}>`;
    this.line("<!doctype html>");
    this.block("html", () => {
      this.block("head", () => this.head(title));
      for (const text of provenance(this.context)) this.line(`<!-- ${escapeHtml(text)} -->`);
      this.block("body", () =>
        this.block(`div ${this.classOf("main", "doctools")}`, () => {
          this.block(`div ${this.classOf("header")}`, () => {
            this.line(`<h1 ${this.classOf("title")}>${title}</h1>`);
            this.fragment("header");
            this.line(rule);
            parts.navigation?.();
          });
          parts.contents();
          this.block(`div ${this.classOf("footer")}`, () => {
            this.line(rule);
            this.fragment("footer");
          });
        }),
      );
    });
    return this.lines.join(this.newlines ? "\n" : "");
  }

  private head(title: string): void {
    this.line('<meta charset="UTF-8">');
    this.line(`<title>${title}</title>`);
    this.fragment("meta");
    if (bringsStyleSheet(this.context.text("meta"))) return;
    this.block("style", () => {
      for (const rule of (STYLE_SHEET + TABLE_STYLE).split("\n")) if (rule !== "") this.line(rule);
    });
  }

  /** HTML from a variable, which the caller vouches for. */
  private fragment(name: string): void {
    const html = this.context.text(name);
    if (html !== "") this.line(html);
    else if (this.newlines) this.line(`<!-- Customization Point: ${name} -->`);
  }
}
