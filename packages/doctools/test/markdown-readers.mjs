// Reads Markdown with other programs, and reduces their HTML and ours to what a person gets from it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const TCL_READER = `
  package require Markdown
  fconfigure stdout -encoding utf-8
  set in [open $env(PAGES)]
  fconfigure $in -encoding utf-8
  foreach page [split [read $in] \\x01] { puts -nonewline [Markdown::convert $page]\\x01 }`;

const GITHUB = ["table", "strikethrough", "autolink", "tagfilter", "tasklist", "footnotes"].flatMap((name) => [
  "-e",
  name,
]);

const run = (command, args, options) =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });

function inFiles(texts, read) {
  const folder = mkdtempSync(join(tmpdir(), "markdown-"));
  try {
    const paths = texts.map((_, index) => join(folder, `${index}.md`));
    for (const [index, path] of paths.entries()) writeFileSync(path, texts[index]);
    return read(paths);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One shell starts the program for each page, which is far quicker than Node doing so. */
const eachBy = (command) => (pages) =>
  inFiles(pages, (paths) => run("sh", ["-ec", `for page; do ${command} "$page"; printf '\\001'; done`, "sh", ...paths]))
    .split("\x01")
    .slice(0, -1);

/** Each turns a list of Markdown texts into a list of HTML texts. */
export const READERS = {
  cmark: eachBy("cmark --unsafe"),
  "cmark-gfm": eachBy(`cmark-gfm --unsafe ${GITHUB.join(" ")}`),
  fossil: eachBy("fossil test-markdown-render"),
  tcllib: (pages) =>
    inFiles([pages.join("\x01")], ([PAGES]) => run("tclsh", [], { input: TCL_READER, env: { ...process.env, PAGES } }))
      .split("\x01")
      .slice(0, -1),
};

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"' };

function decode(text) {
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot));/gi, (_, hex, decimal, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
  );
}

/** Readers differ in what they percent-encode. */
const address = (url = "") => encodeURIComponent(decode(url).toWellFormed()).replace(/%25(?=[\dA-F]{2})/g, "%");

const letters = (text) => text.replace(/%[\dA-F]{2}|[^A-Za-z\d]/g, "").replace(/^(?:mailto|http)+/, "");

/** A bare address is a link in Markdown alone, so no link that is its own label counts. Nor does one within another. */
function withoutIdleLinks(html) {
  const flat = html
    .replace(/<object><a [^>]*>|<\/a><\/object>/g, "")
    .replace(/<a href="mailto:([^"]*)">\1<\/a>/g, "$1");
  return flat.replace(/<a href="([^"]*)">((?:(?!<a ).)*?)<\/a ?>/gs, (link, href, label) =>
    href === "" || (!/^#\w+$/.test(href) && letters(address(href)) === letters(decode(label.replace(/<[^>]*>/g, ""))))
      ? label
      : link,
  );
}

const BLOCK_MARKS = { ul: "ul", dl: "ul", ol: "ol", li: "li", dt: "li" };
const BOUNDARIES = new Set(["p", "div", "dd", "h1", "h2", "h3", "h4"]);
const FONTS = { b: "bold", strong: "bold", i: "italic", em: "italic" };

/**
 * The words of an HTML text from its first section on, with their fonts and links; its blocks; and its examples, line
 * by line. What Markdown cannot have is left out: a definition list counts as a plain one, and an example has no fonts.
 */
export function reading(html) {
  const body = withoutIdleLinks(html)
    .replace(/<!--.*?-->/gs, "")
    .replace(/^.*?<h\d[^>]*>(?:<a name="name"><\/a>)?(?=Name<)/s, "");
  const open = [];
  let result = "";
  let example;
  let lastStyle = "";

  function addText(text) {
    const fonts = [...new Set(open.map(({ font }) => font).filter(Boolean))].sort();
    const link = open.find(({ href }) => href !== undefined);
    const style = [...fonts, ...(link ? [link.href] : [])].join();
    for (const part of text.split(/(\s+)/).filter(Boolean)) {
      if (part.trim() === "") result += " ";
      else {
        result += style === lastStyle ? part : `⟨${style}⟩${part}`;
        lastStyle = style;
      }
    }
  }

  for (const [, slash, tag, attributes, text] of body.matchAll(/<(\/?)([a-z]\w*)([^>]*)>|([^<]+|<)/gi)) {
    const attribute = (name) => new RegExp(` ${name}="([^"]*)"`).exec(attributes)?.[1];
    if (tag === "pre") {
      if (slash) result += exampleReading(example);
      example = slash ? undefined : "";
    } else if (example !== undefined) example += tag === "img" ? decode(attribute("alt")) : decode(text ?? "");
    else if (text !== undefined) addText(decode(text));
    else if (tag in BLOCK_MARKS)
      result += slash && BLOCK_MARKS[tag] === "li" ? " ¶ " : ` ¶ ⟦${slash}${BLOCK_MARKS[tag]}⟧ ¶ `;
    else if (BOUNDARIES.has(tag) || tag === "br") result += " ¶ ";
    else if (tag === "img") result += `⟦image ${address(attribute("src"))} ${decode(attribute("alt") ?? "").trim()}⟧`;
    else if (tag === "span" || tag === "body" || tag === "html") continue;
    else if (slash) open.pop();
    else if (tag === "a") open.push({ href: attribute("href") === undefined ? undefined : address(attribute("href")) });
    else if (tag in FONTS)
      open.push({ font: attribute("class") === "file" || /optdb|pkgname/.test(attributes) ? undefined : FONTS[tag] });
    else result += `⟦${tag}⟧`;
  }
  return result
    .replace(/ +/g, " ")
    .replace(/(?:¶ )+/g, "¶ ")
    .trim();
}

/** Our HTML has a gap in the place of an empty line. */
function exampleReading(text) {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const shown = lines.map((line) => line.trimEnd().replaceAll(" ", "·").replaceAll("\t", "→"));
  return lines.length === 0 ? " ¶ " : ` ¶ ⟦example ${shown.join("↵")}⟧ ¶ `;
}

/** Markdown's synopsis has lines where the HTML has a list. */
export function htmlReading(html) {
  const withLines = html.replace(/<div class="doctools_synopsis">.*?<\/div>/s, (box) =>
    box.replace(/<(\/?)(?:ul|li)\b[^>]*>/g, "<$1p>"),
  );
  return reading(
    withLines.replace(/(<pre.*?<\/pre>)/gs, (example) =>
      example.replace(/&quot;(<b class="file">.*?<\/b>)&quot;/gs, "$1"),
    ),
  );
}

/** Where two readings first part, in words; nothing if they are the same. */
export function difference(wanted, found) {
  // The readers have their own ideas of a tab's width.
  const [expected, actual] = [wanted, found].map((text) => (wanted.includes("→") ? text.replace(/[·→]+/g, "·") : text));
  if (expected === actual) return undefined;
  let at = 0;
  while (expected[at] === actual[at]) at++;
  const near = (text) => text.slice(Math.max(0, at - 50), at + 70);
  return `expected …${near(expected)}…\n   found …${near(actual)}…`;
}
