import { escapeHtml } from "../../formats/html/escape.ts";
import { INDEX_TAG, type IndexSerial, type Keyword, keywordsOf } from "../index/serial.ts";
import type { ExportContext, ExportPlugin } from "../managers/plugin.ts";
import { HTML_PARAMETERS, HtmlWriter } from "./html-writer.ts";
import { targetOf } from "./shared.ts";

const DEFAULT_KEYWORD_WIDTH = 35;

export const indexToHtml: ExportPlugin<IndexSerial> = {
  name: "html",
  parameters: [
    ...HTML_PARAMETERS,
    ...[
      "kwid",
      "kwidth",
      "dot",
      "class.navbar",
      "class.leader",
      "class.row0",
      "class.row1",
      "class.keyword",
      "class.refs",
    ],
  ],

  export(serial, _, context) {
    const html = new HtmlWriter("idx", context);
    const sections = byInitial(keywordsOf(serial));
    const dot = context.text("dot", "&#183;");
    const anchors = context.dictionary("kwid");
    const width = keywordWidth(context);
    let rowCount = 0;

    function navigation(): void {
      if (sections.size === 0) return;
      html.separator("Navigation Bar");
      const links = [...sections.keys()].map((initial) => html.link(`#KEYWORDS-${initial}`, initial));
      html.block(`div ${html.classOf("navbar", "idx-kwnav")}`, () => html.series(links, dot));
    }

    function row({ name, references }: Keyword): void {
      html.block(`tr ${rowCount++ % 2 ? html.classOf("row1", "idx-odd") : html.classOf("row0", "idx-even")}`, () => {
        const keyword = anchor(anchors.get(name) ?? `KW-${name}`, name);
        html.line(`<td width="${width}%" ${html.classOf("keyword")}>${keyword}</td>`);
        const cell = `td width="${100 - width}%" ${html.classOf("refs")}`;
        const links = references.map((reference) => html.link(targetOf(reference, context), reference.label));
        if (links.length === 0) html.line(`<${cell}></td>`);
        else html.block(cell, () => html.series(links, dot));
      });
    }

    function contents(): void {
      if (sections.size === 0) return;
      html.separator("Contents");
      html.block(`table ${html.classOf("contents")} width="100%"`, () => {
        for (const [initial, keywords] of sections) {
          html.separator(`(${initial})`);
          const leader = anchor(`KEYWORDS-${initial}`, `Keywords: ${initial}`);
          html.line(`<tr ${html.classOf("leader")}><th colspan="2">${leader}</th></tr>`);
          for (const keyword of keywords) row(keyword);
        }
        html.separator();
      });
    }

    return html.document(serial[INDEX_TAG], { navigation, contents });
  },
};

function anchor(name: string, text: string): string {
  return `<a name="${escapeHtml(name)}">${escapeHtml(text)}</a>`;
}

function byInitial(keywords: readonly Keyword[]): Map<string, Keyword[]> {
  const sections = new Map<string, Keyword[]>();
  for (const keyword of keywords) {
    const [first = ""] = keyword.name;
    const initial = first.toUpperCase();
    if (!sections.get(initial)?.push(keyword)) sections.set(initial, [keyword]);
  }
  return sections;
}

function keywordWidth({ text, warn }: ExportContext): number {
  const percent = Number(text("kwidth", String(DEFAULT_KEYWORD_WIDTH)));
  if (Number.isInteger(percent) && percent >= 1 && percent <= 99) return percent;
  warn(`kwidth must be a whole number from 1 to 99, so ${DEFAULT_KEYWORD_WIDTH} is used`);
  return DEFAULT_KEYWORD_WIDTH;
}
