import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import remarkStringify from "remark-stringify";
import { describe, expect, test } from "vitest";
import { hasProgram, hasTclPackage } from "../../tooling/oracles.mjs";
import { navigationBar } from "../src/formats/html/snippets.ts";
import { convert, memoryFiles } from "../src/index.ts";
import { diskFiles } from "../src/node/index.ts";
import { difference, htmlReading, READERS, reading } from "./markdown-readers.mjs";
import { page } from "./pages.ts";
import { randomPage } from "./random-pages.ts";

const markdown = (source, options) => String(convert(source, "markdown", options));

test.each([
  ["the <name> of a_b and *c*", "the &lt;name> of a\\_b and \\*c\\*"],
  ["[cmd a] [arg b_c] x[cmd ::y]", "**a** *b_c* x<strong>::y</strong>"],
  ["a\n   - b\n1. c", "a\n\\- b\n1\\. c"],
  ["[example {\na\n\n\tb\n}]", "\n\n    a\n\n    \tb\n"],
  ["[list_begin enum][enum] a [list_begin item][item] b [list_end][list_end]", "1.  a\n\n    -   b"],
  ["(see http://example.org/~a_b?c=1&d=2).", "(see <http://example.org/~a_b?c=1&d=2>)."],
  ["http://example.org/[arg path]", "http&#58;//example.org/*path*"],
])("%j is written as %j", (source, expected) => {
  expect(markdown(page(source))).toContain(expected);
});

const list = (kind, ...items) => `[list_begin ${kind}]${items.map((item) => `[${kind}] ${item}`).join("")}[list_end]`;
const example = "[example {\n- one\n\n  1. two <&>\n}]";

const AWKWARD_PAGES = [
  page("", "[require Tcl 8.6][require kiln][copyright {2001 Ann <ann_b@example.org>}][copyright {2002 Bo}]"),
  page(
    list("item", `a ${example} b`, example, list("enum", example, ""), `c ${list("item", "d")} e ${list("enum", "f")}`),
  ),
  page(list("item", "a") + list("item", "b") + example + example + list("enum", ...Array(102).fill(`a ${example}`))),
  page(
    Array(7)
      .fill(0)
      .reduce((inner) => list("enum", `a ${inner} ${example} b`, "c"), "x"),
  ),
  page("[list_begin tkoptions][tkoption_def -a b C] d [list_end][section {C#}][subsection {#1 *}]"),
  page(
    "http://example.org/a_b_c, [const https://example.org/~x] <ftp://example.org/(a)> www.example.org/_a_ a@example.org",
  ),
  page(
    "[uri http://example.org/a_(b) {[c]}] [uri {a b.html}] <[arg name]>; &[cmd x]; x[cmd ::a@b] [image a_b_c] [image {p (1)} A]",
  ),
  page("a\n:-\n\n[para]a | b\n--- | ---\n[para]a\n===[para]~a~ ~~b~~ (^note) [lb]^1[rb] [lb]x[rb]: y"),
];

const ownFolder = new URL("../../../docs-src/", import.meta.url).pathname;
const OWN_PAGES = readdirSync(ownFolder)
  .filter((name) => /^(?:gallery|formats|plugins|markup-rules|toc-and-index|dtp)\.man$/.test(name))
  .map((name) => ({ path: ownFolder + name, value: readFileSync(ownFolder + name, "utf8") }));

const images = memoryFiles({ "a_b_c.png": "", "p (1).png": "" });
const samples = [
  ...AWKWARD_PAGES.map((source) => ({ source, options: { files: images } })),
  ...OWN_PAGES.map((source) => ({ source, options: { files: diskFiles() } })),
  ...fc.sample(randomPage, { seed: 7, numRuns: 100 }).map((source) => ({ source })),
].map(({ source, options }) => ({
  source,
  options,
  written: markdown(source, options),
  expected: htmlReading(String(convert(source, "html", options))),
}));

const NAVIGATION = [
  markdown(`[toc_begin L T][division_start *D* d.md][item {a b.md} {[a_b_]} <first>]
    [division_start E][item c.md c |][division_end][division_end][item e.md 1. e][toc_end]`),
  markdown("[index_begin L T][key &_k_][manpage a.md a][url http://b.org b][key ++][index_end]"),
  markdown(page(""), {
    parameters: { header: navigationBar([{ label: "Contents", url: "toc.md" }, { label: "Index" }]) },
  }).replace("Name", "name"),
];

function faultsOf(reader, texts) {
  const found = READERS[reader](texts);
  return samples.flatMap(({ source, expected }, index) => {
    const fault = difference(expected, reading(found[index]));
    return fault ? [`${source.path ?? source}\n${fault}`] : [];
  });
}

describe("text, fonts, links, lists and examples are those of the HTML", () => {
  for (const reader of Object.keys(READERS)) {
    const isPresent = reader === "tcllib" ? hasTclPackage("Markdown") : hasProgram(reader);
    test.skipIf(!isPresent)(`in ${reader}`, () => {
      const written = samples.map(({ written }) => written);
      expect(faultsOf(reader, written).slice(0, 3)).toEqual([]);
    });

    test.skipIf(!isPresent)(`and those of a toc, an index and a navigation bar are alike in ${reader}`, () => {
      const [toc, index, bar] = READERS[reader](NAVIGATION).map((html) => reading(html).replace(/¶ |⟨⟩/g, ""));
      expect(toc).toContain(
        "⟦ul⟧ ⟦li⟧ ⟨d.md⟩*D* ⟦ul⟧ ⟦li⟧ ⟨a%20b.md⟩[a_b_] <first> ⟦li⟧ E ⟦ul⟧ ⟦li⟧ ⟨c.md⟩c | ⟦/ul⟧ ⟦/ul⟧ ⟦li⟧ ⟨e.md⟩1. e ⟦/ul⟧",
      );
      expect(index).toContain("⟦ul⟧ ⟦li⟧ &_k_: ⟨a.md⟩a · ⟨http%3A%2F%2Fb.org⟩b ⟦/ul⟧");
      expect(bar).toMatch(/\[ ⟨toc.md⟩Contents \| Index \] (?:⟦hr⟧ ?)?name/);
    });
  }
});

test.skipIf(!hasProgram("cmark"))("our serializer and remark-stringify write one meaning", () => {
  // remark has only marks for fonts, and they fail beside some characters. It also loses entities in addresses.
  const unstyled = (node) => {
    const children = node.children?.flatMap(unstyled);
    return node.type === "emphasis" || node.type === "strong"
      ? children
      : { ...node, children, url: encodeURIComponent(node.url) };
  };
  const [ours, theirs] = [[], [remarkStringify]].map((last) =>
    READERS.cmark(
      samples.map(({ source, options }) => markdown(source, { ...options, plugins: [() => unstyled, ...last] })),
    ),
  );
  expect(
    samples.flatMap((_, index) => difference(reading(theirs[index]), reading(ours[index])) ?? []).slice(0, 3),
  ).toEqual([]);
});
