import fc from "fast-check";
import rehypeStringify from "rehype-stringify";
import { describe, expect, test } from "vitest";
import { convert, ImageMap, memoryFiles } from "../src/index.ts";
import { page } from "./pages.ts";
import { randomPage } from "./random-pages.ts";

const html = (source, options) => String(convert(source, "html", options));
const pages = fc.sample(randomPage, { seed: 7, numRuns: 300 });
const throughLibrary = { plugins: [[rehypeStringify, { allowDangerousHtml: true }]] };

describe("html", () => {
  test.each([
    [
      "[var a] [fun b] [file c] [opt [arg d]]",
      '<b class="variable">a</b> <b class="function">b</b> &quot;<b class="file">c</b>&quot; <span class="opt">?<i class="arg">d</i>?</span>',
    ],
    ["[section A][sectref A]", '<span class="sectref"><a href="#section2">A</a></span>'],
    ["[list_begin definitions][call x][list_end]", '<li><a href="#1">x</a></li>'],
    ["[list_begin definitions][call x][list_end]", '<dt id="1">x</dt>'],
    ['<b> [uri {a"onclick="b} {&lt;}]', '&lt;b&gt; <a href="a&quot;onclick=&quot;b">&amp;lt;</a>'],
    ["[uri JavaScript:go() here]", "<p>here (JavaScript:go())</p>"],
    ["[example {a\n\nb}]", 'a\n<span class="doctools_blank"></span>b</pre>'],
  ])("%s", (source, expected) => {
    expect(html(page(source))).toContain(expected);
  });

  test("parameters go where tcllib puts them, and a style sheet in meta replaces ours", () => {
    const parameters = { meta: '<link rel="stylesheet" href="s.css">', header: "<i>H</i>", footer: "<i>F</i>" };
    expect(html(page(""), { parameters })).toMatch(
      /<\/title>\n<link [^>]*>\n<\/head>\n<body>\n<i>H<\/i>\n<div.*<i>F<\/i>\n<\/body>/s,
    );
    expect(html(page(""), { parameters: { raw: "1" } })).toMatch(/^<div class="doctools">.*<\/div>\n$/s);
  });

  test("cross-references follow tcllib's order of patterns, relative to the output, and never to the page itself", () => {
    const parameters = { xref: "{kw,glaze index glaze} {sa,glaze g} {kiln k}" };
    const map = new Map([
      ["index", "out/index.html"],
      ["g", "out/b/glaze.html"],
      ["k", "out/a/kiln.html"],
    ]);
    const text = html(page("[term Glaze] [package glaze] [cmd kiln] [emph glaze]"), {
      parameters,
      map,
      output: "out/a/kiln.html",
    });
    expect(text.match(/href="[^#][^"]*"/g)).toEqual(['href="../index.html#glaze"', 'href="../b/glaze.html"']);
  });

  test("an image is found in the map or beside the page, and a missing one gives a warning", () => {
    const images = new ImageMap([{ source: "art/shots/a.png", destination: "img/a.png" }]);
    const value = page("[image shots/a A][image b][image hots/a]");
    const file = convert({ path: "doc/kiln.man", value }, "html", { images, files: memoryFiles({ "doc/b.gif": "" }) });
    expect(String(file)).toContain(
      '<img alt="A" src="img/a.png"><img alt="b" src="b.gif"><strong>Image: hots/a</strong>',
    );
    expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(["missing-image"]);
  });

  test("an index has named and numbered anchors, and no link that runs code", () => {
    const text = html("[index_begin L T][key z][manpage a b][key {Heat & work}][url javascript:x c][index_end]");
    expect(text).toContain(
      '<a name="heat_work"></a><a name="key1"></a>Heat &amp; work</td><td class="doctools_idxright">c</td>',
    );
    expect(text.indexOf("Keywords: H")).toBeLessThan(text.indexOf("Keywords: Z"));
  });

  test("a plugin that changes nothing leaves the same bytes", () => {
    const parameters = { xref: "{a a.html} {b b.html c}" };
    const others = [
      page("[list_begin tkoptions][tkoption_def -a b C] d [list_end][subsection [cmd a]][image x][sectref-external y]"),
    ];
    for (const source of [...pages, ...others])
      expect(html(source, { parameters, plugins: [() => {}] })).toBe(html(source, { parameters }));
  });

  test("our serializer writes what rehype-stringify does", () => {
    // The two spell entities differently, and ours escapes ">" and quotes where it need not.
    const decoded = (text) =>
      text
        .replace(
          /&#x(\w+);/g,
          (_, hex) => ({ 26: "&amp;", "3C": "&lt;" })[hex] ?? String.fromCharCode(Number.parseInt(hex, 16)),
        )
        .replace(/&(gt|quot|lt);/g, (_, name) => ({ gt: ">", quot: '"', lt: "<" })[name]);
    for (const source of pages) expect(decoded(html(source)), source).toBe(decoded(html(source, throughLibrary)));
  });
});
