import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ImageMap, memoryFiles, tryParse } from "../src/index.ts";
import { assembleSite } from "../src/site/assemble.ts";
import { languageOf } from "../src/site/content/languages.ts";
import { allLandmarks } from "../src/site/landmarks.ts";
import { addressOf, SitePaths, Slugs } from "../src/site/names.ts";
import { Searcher } from "../src/site/search/engine.ts";
import { recordsOf } from "../src/site/search/records.ts";
import { renderView } from "../src/site/views/layout.ts";
import { withPreview } from "../src/site/views/preview.ts";

const page = (name, header = "", body = "Text.") =>
  `[manpage_begin {${name}} n 1]${header}[description]${body}[manpage_end]`;
const calls = (...words) => `[list_begin definitions]${words.map((call) => `[call ${call}] Text.`).join("")}[list_end]`;

function siteOf(sources, { toc, faulty = [] } = {}) {
  const pages = Object.entries(sources).map(([source, value]) => ({
    source,
    ...tryParse("page", { path: source, value }),
  }));
  const contents = toc && tryParse("toc", `[toc_begin a b]${toc}[toc_end]`);
  const resources = { files: memoryFiles({}), images: new ImageMap([]) };
  const site = assembleSite({ name: "folder", pages, faulty, contents }, resources);
  const view = (path) => site.files.get(path).view();
  return { ...site, contents, view, html: (path) => renderView(site.plan, view(path)) };
}

const outline = (entries) =>
  entries.map(({ label, children }) => (children.length ? { [label]: outline(children) } : label));
const articleOf = (html) => /<article.*<\/article>/s.exec(html)[0];
const bodyOf = (body) => articleOf(siteOf({ "a.man": page("a", "", body) }).html("a.html"));
const codeOf = (body) => /<code>(.*)<\/code>/s.exec(bodyOf(body))[1];
const withoutTags = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&quot;", '"')
    .replaceAll("&gt;", ">")
    .replaceAll("&lt;", "<")
    .replaceAll("&amp;", "&");

describe("names", () => {
  const segment = fc.constantFrom("a", "A", "a.html", "a-2", "b c", "#", "50%", "é", "e\u0301", "x:y", "q?", "..");
  const path = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("/"));

  test("no path of a site is another, or another's folder, or leaves the site", () => {
    fc.assert(
      fc.property(fc.array(path, { maxLength: 12 }), (wanted) => {
        const paths = new SitePaths();
        const given = wanted.map((name) => `${paths.claim(name).normalize().toLowerCase()}/`);
        for (const one of given) {
          expect(given.filter((other) => other.startsWith(one))).toHaveLength(1);
          expect(one).not.toMatch(/(^|\/)\.|[:?]/);
        }
      }),
      { seed: 1 },
    );
  });

  test("an address leads a browser to its target", () => {
    fc.assert(
      fc.property(path, path, (one, other) => {
        const paths = new SitePaths();
        const [from, to] = [paths.claim(one), paths.claim(other)];
        const base = `file:///top/${from.split("/").map(encodeURIComponent).join("/")}`;
        expect(decodeURIComponent(new URL(addressOf({ path: to }, from), base).pathname)).toBe(`/top/${to}`);
      }),
      { seed: 2 },
    );
  });

  test("anchors avoid each other and tcllib's", () => {
    const slugs = new Slugs();
    const titles = ["Größe & Co", "größe co", "Section2", "7", "Keywords", "+"];
    expect(titles.map((title) => slugs.claim(title))).toEqual([
      "größe-co",
      "größe-co-2",
      "section2-2",
      "7-2",
      "keywords-2",
      "part",
    ]);
  });

  test("the site's own files give way to pages, and a faulty page keeps its place", () => {
    const sources = { "keywords.man": page("k", "[keywords x]"), "Index.man": page("i"), "kiln.man": page("kiln") };
    const { places, plan } = siteOf(sources, { faulty: ["Kiln.man"] });
    expect(Object.fromEntries(places)).toEqual({
      "Index.man": "Index-2.html",
      "Kiln.man": "Kiln.html",
      "keywords.man": "keywords.html",
      "kiln.man": "kiln-2.html",
    });
    expect(plan.paths.keywords).toBe("keywords-2.html");
  });
});

describe("navigation", () => {
  const flat = {
    "b.man": page("b", "[category Hot][moddesc Pots]"),
    "a.man": page("a", "[category Hot][moddesc Pots]"),
    "c.man": page("c", "[category Cold][moddesc Pots]"),
    "d.man": page("d"),
  };

  test("a flat folder is grouped by category, and named by its pages", () => {
    const { plan } = siteOf(flat);
    expect(outline(plan.navigation)).toEqual(["d", { Cold: ["c"] }, { Hot: ["a", "b"] }]);
    expect(plan.title).toBe("Pots");
  });

  test("[moddesc] groups a flat folder only where pages share one", () => {
    const own = { "a.man": page("a", "[moddesc A]"), "b.man": page("b", "[moddesc B]") };
    expect(outline(siteOf(own).plan.navigation)).toEqual(["a", "b"]);
    const shared = { ...own, "c.man": page("c", "[moddesc A]") };
    expect(outline(siteOf(shared).plan.navigation)).toEqual([{ A: ["a", "c"] }, { B: ["b"] }]);
  });

  test("folders are modules, and categories then get a page", () => {
    const { plan, html } = siteOf({ "x/a.man": flat["a.man"], "y/b.man": flat["b.man"] });
    expect(outline(plan.navigation)).toEqual([{ x: ["a"] }, { y: ["b"] }]);
    expect(html("x/a.html")).toContain('<a href="../categories.html#hot">Hot</a>');
    expect(html("categories.html")).toContain('id="hot"');
  });

  test("a table of contents orders the pages, and loses none", () => {
    const toc =
      "[division_start Hot][item b.man Bee {}][item bb.man X {}][item bad.man Y {}][division_end][item d D {}]";
    const { plan, contents } = siteOf(flat, { toc, faulty: ["bad.man"] });
    expect(outline(plan.navigation)).toEqual([{ Hot: ["Bee", "a"] }, "D", { Cold: ["c"] }]);
    expect(contents.file.messages.map(({ reason }) => reason)).toEqual(['there is no page "bb.man"']);
  });

  test("index.man is the text of the home page", () => {
    const { plan, html } = siteOf({
      ...flat,
      "index.man": page("index", "[moddesc Clay]", "Welcome. [section Hot] x"),
    });
    expect(plan.title).toBe("Clay");
    expect(html("index.html")).toMatch(/Welcome\..*id="hot".*id="hot-2".*href="a\.html"/s);
    expect(plan.readingOrder.map(({ label }) => label)).toEqual(["d", "c", "a", "b"]);
  });

  test("a large site lists only the current module in full", () => {
    const sources = Array.from({ length: 90 }, (_, n) => [`m${n % 3}/p${n}.man`, page(`p${n}`)]);
    const [sidebar] = /<nav id="site-navigation".*?<\/nav>/s.exec(
      siteOf(Object.fromEntries(sources)).html("m0/p0.html"),
    );
    expect(sidebar.match(/href="p\d+\.html"/g)).toHaveLength(30);
    expect(sidebar).toContain('href="../index.html#m1"');
    expect(sidebar).not.toContain("m1/");
  });
});

test("the side bar of a huge flat site lists the pages nearby", () => {
  const sources = Array.from({ length: 300 }, (_, n) => [`p${n}.man`, page(`p${n}`)]);
  const html = siteOf(Object.fromEntries(sources)).html("p250.html");
  expect(html).toMatch(/"p200\.html".*"p250\.html" aria-current.*"index\.html">All 300/);
  expect(html).not.toContain("p199.html");
});

describe("a page", () => {
  test.each([
    ["[term kiln]", "kiln.html"],
    ["[cmd ::kiln]", "kiln.html"],
    ["[package Kiln]", "kiln.html"],
    ["[term {All about heat}]", "kiln.html"],
    ["[term clay]", "../keywords.html#clay"],
    ["[cmd kiln::fire]", "../x/kiln.html#kiln-fire"],
    ["[cmd clay]", undefined],
    ["[term self]", undefined],
    ["[term constructor]", undefined],
  ])("links %s to %s", (markup, address) => {
    const { html } = siteOf({
      "x/kiln.man": page("kiln", "[keywords kiln clay]", calls("[cmd ::kiln::fire]")),
      "y/kiln.man": page("kiln", "[titledesc {All about heat}]"),
      "y/self.man": page("self", "", markup),
    });
    expect(/<p>.*?href="([^"]*)"/.exec(articleOf(html("y/self.html")))?.[1]).toBe(address);
  });

  test("names a command by the words before its arguments", () => {
    const body = calls(
      "[arg graph] [method {arc append}] [arg arc]",
      "[cmd a::b] [opt -x]",
      "[fun solve]([arg A], [arg b])",
    );
    const [{ landmarks }] = siteOf({ "a.man": page("a", "", body) }).plan.pages;
    expect(allLandmarks(landmarks).map(({ title }) => title)).toEqual([
      "Description",
      "graph arc append",
      "a::b",
      "solve",
    ]);
  });

  test("keeps the author's text as text everywhere", () => {
    const text = '{"><img src=x>&amp;}';
    const header = `[moddesc ${text}][titledesc ${text}][category ${text}][keywords ${text}]`;
    const { files, html } = siteOf({
      "a.man": page(text.slice(1, -1), header, `[section ${text}]${calls(text)}[example ${text}]`),
    });
    for (const path of [...files.keys()].filter((name) => name.endsWith(".html"))) {
      expect(html(path).replace(/ [\w-]+="[^"]*"/g, "")).not.toContain("<img");
      expect(withoutTags(html(path))).toContain('"><img src=x>&amp;');
    }
  });

  test("pairs a source with its result, and no other list", () => {
    const list = (first, second) => bodyOf(`[list_begin definitions][def ${first}] a [def ${second}] b [list_end]`);
    expect(list("Source", "Result")).toContain("data-pair");
    expect(list("Source", "Sink")).not.toContain("data-pair");
  });

  test.each([
    ["[fun a] [var b] [emph c] [file d] [opt [arg e]]", "fun var emph file opt arg"],
    ["[uri http://example.com/] [sectref S] [sectref-external T] [section S]", "uri sectref sectref-external section"],
    ["[list_begin options][opt_def -a [arg b]] c [list_end]", "opt_def arg"],
    ["[list_begin itemized][item] [example a] [list_end]", "item example"],
    [calls("[cmd a]"), "call cmd"],
  ])("in a preview, names the commands of %s", (body, commands) => {
    const { plan, view } = siteOf({ "a.man": page("a", "", body) });
    const [, labelled] = renderView(plan, withPreview(view("a.html"), [], "1")).split('data-markup="description"');
    expect([...labelled.matchAll(/data-markup="(.*?)"/g)].map(([, name]) => name).join(" ")).toBe(commands);
  });
});

describe("an example", () => {
  test.each([
    ["set a [list 1]", "tcl"],
    ["% dog spot\n::spot", "tcl"],
    ["$graph node insert a", "tcl"],
    ['import { lu } from "tcllib-ts/math-linearalgebra";', "javascript"],
    ["const [a, b] = f();", "javascript"],
    ["$ dtp check a.man\nok", "shell"],
    ['{"a": [1]}', "json"],
    ["The\npackage [package a].\n[para]", "doctools"],
    ["x   y\n1   2", undefined],
  ])("%j is %s", (code, language) => expect(languageOf(code)).toBe(language));

  test("loses its margins and keeps its blank lines", () => {
    expect(withoutTags(codeOf("[example {\n    a\n\n\n      b\n  }]"))).toBe("a\n\n\n  b");
  });

  test("colours a Tcl command only where it is one", () => {
    expect(codeOf("[example {set list $x ;# set}]")).toBe(
      '<span class="code-keyword">set</span> list <span class="code-variable">$x</span> ;<span class="code-comment"># set</span>',
    );
  });

  test("keeps the markup in it", () => {
    expect(codeOf("[example_begin]\n  set [arg a] $b\n  [cmd c]\n[example_end]")).toBe(
      '<span class="code-keyword">set</span> <i class="arg">a</i> <span class="code-variable">$b</span>\n<b class="cmd">c</b>',
    );
  });

  test("has the same text when coloured", () => {
    const start = fc.constantFrom("set a ", "$ a", "const a = ", "[para]");
    const parts = fc.array(
      fc.constantFrom(...'"$[]#;%<& \n\t`/', "$ ", "\n\n", "if", "a::b", "-x", "1", "😀", "{a}", "\\n"),
    );
    fc.assert(
      fc.property(start, parts, (first, rest) => {
        const code = `${first}${rest.join("")}.`;
        expect(withoutTags(codeOf(`[example {${code}}]`))).toBe(code);
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe("search", () => {
  const { plan } = siteOf({
    "op.man": page(
      "struct::graph::op",
      "",
      `On a struct graph, graph after graph. ${calls("[cmd struct::graph::op::walk]")}`,
    ),
    "graph.man": page(
      "struct::graph",
      "",
      `Nodes. ${calls("[cmd ::struct::graph] [arg name]")}[section Größe] 图形结构 café`,
    ),
    "math.man": page("math", "[keywords algebra]", calls("[cmd solveGauss] [arg A]", "[cmd <=] [arg a]")),
  });
  const searcher = new Searcher(plan.pages.flatMap(recordsOf));
  const find = (query) => searcher.search(query).map(({ record }) => record.address);

  test("puts the page and the command of a name first", () => {
    expect(find("::struct::graph").slice(0, 3)).toEqual(["graph.html", "graph.html#struct-graph", "op.html"]);
  });

  test.each([
    ["walk", "op.html#struct-graph-op-walk"],
    ["gauss", "math.html#solvegauss"],
    ["SOLVEG", "math.html#solvegauss"],
    ["solvegaus a", "math.html#solvegauss"],
    ["slovegauss", "math.html#solvegauss"],
    ["<=", "math.html#part"],
    ["algebra", "math.html"],
    ["cafe", "graph.html#größe"],
    ["结构", "graph.html#größe"],
  ])("finds %s", (query, address) => expect(find(query)[0]).toBe(address));

  test("falls back on some of the words", () => expect(find("nodes algebra")).toEqual(["math.html", "graph.html"]));

  test.each(["", " ", "odes", "(.*"])("finds nothing for %j", (query) => expect(find(query)).toEqual([]));
});
