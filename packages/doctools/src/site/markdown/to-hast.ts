// Markdown as GitHub reads it, to hast that can run no code. generate.mjs bundles this file and its libraries into a
// text that only a site with Markdown compiles, since they would otherwise slow every start of dtp.
import GithubSlugger from "github-slugger";
import type { Element, Root } from "hast";
import type { Root as MarkdownRoot } from "mdast";
import rehypeRaw from "rehype-raw";
import rehypeSanitize, { defaultSchema } from "rehype-sanitize";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import type { Position } from "unist";
import { visit } from "unist-util-visit";
import { textOf } from "../content/hast.ts";
import { remarkMath, typesetMath } from "./math.ts";

export interface Converted {
  tree: Root;
  /** The YAML between the two lines of dashes at the start. */
  frontMatter: string;
  warnings: { position?: Position; rule: string; reason: string; hint?: string }[];
}

const HARMLESS_TAGS = ["abbr", "caption", "center", "cite", "figcaption", "figure", "mark", "small", "u"];
const TAGS = [...(defaultSchema.tagNames ?? []), ...HARMLESS_TAGS];
/** Other unknown tags are mostly placeholders, such as `<name>`, and are meant as text. */
const ACTIVE_TAG = /^(?:script|style|iframe|object|embed|form|link|meta|base|svg|video|audio)$/;

const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkRehype, { allowDangerousHtml: true, clobberPrefix: "" })
  .use(rehypeRaw)
  .use(rehypeSanitize, {
    ...defaultSchema,
    tagNames: TAGS,
    attributes: { ...defaultSchema.attributes, code: [["className", /^language-./, "math-inline", "math-display"]] },
    protocols: { ...defaultSchema.protocols, href: [...(defaultSchema.protocols?.href ?? []), "ftp", "news", "tel"] },
  });

export function markdownToHast(text: string): Converted {
  const warnings: Converted["warnings"] = [];
  const markdown = processor.parse(text);
  const [first] = markdown.children;
  showForeignTags(markdown, warnings);
  labelAlerts(markdown);
  const tree = processor.runSync(markdown, text);
  nameHeadings(tree);
  typesetMath(tree, (position, reason) => warnings.push({ position, rule: "math", reason }));
  return { tree, frontMatter: first?.type === "yaml" ? first.value : "", warnings };
}

/** The sanitizer would drop these in silence. */
function showForeignTags(markdown: MarkdownRoot, warnings: Converted["warnings"]): void {
  visit(markdown, "html", (node) => {
    node.value = node.value.replace(/<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)/gi, (whole, slash, name?: string) => {
      if (name === undefined || TAGS.includes(name.toLowerCase())) return whole;
      if (!slash && ACTIVE_TAG.test(name.toLowerCase())) {
        const reason = `<${name}> is shown as text, since a page may not run or load anything`;
        warnings.push({ position: node.position, rule: "raw-html", reason });
      }
      return `&lt;${slash}${name}`;
    });
  });
}

/** GitHub's `> [!NOTE]`. */
function labelAlerts(markdown: MarkdownRoot): void {
  visit(markdown, "blockquote", ({ children: [paragraph] }) => {
    if (paragraph?.type !== "paragraph" || paragraph.children[0]?.type !== "text") return;
    const [start] = paragraph.children;
    const [mark, kind] = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]/.exec(start.value) ?? [];
    if (!mark) return;
    start.value = start.value.slice(mark.length);
    const value = `${kind[0]}${kind.slice(1).toLowerCase()}:`;
    paragraph.children.unshift({ type: "strong", children: [{ type: "text", value }] });
  });
}

/** The anchors are GitHub's, so that links written there go on working. */
function nameHeadings(tree: Root): void {
  const slugger = new GithubSlugger();
  for (const taken of ["", "site-main", "site-navigation", "site-results"]) slugger.slug(taken);
  visit(tree, "element", (node: Element) => {
    if (/^h[1-6]$/.test(node.tagName)) node.properties.id ??= slugger.slug(textOf(node.children).trim());
  });
}
