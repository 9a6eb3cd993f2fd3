import fc from "fast-check";
import { expect, test } from "vitest";
import { deepPage, hostileDocument, hostileText, INDEX, page, render, TOC, word } from "./text-support.ts";

const wiki = (source, options) => render("wiki", source, options).output;
const body = (source, options) => wiki(page(source), options).split("**DESCRIPTION**\n\n")[1];

test("a page starts with its name, its titles and its synopsis", () => {
  const source = page("[usage [cmd fire]]", "[moddesc Pottery][titledesc Firing][require Tcl 8.6]");
  expect(wiki(source, { module: "clay" }).split("\n\n")).toEqual([
    "'''kiln 1.4''' '''clay''' ''Pottery''",
    "Firing",
    "**SYNOPSIS**",
    "package require '''Tcl 8.6'''",
    "   * '''fire'''",
    "**DESCRIPTION**\n",
  ]);
});

test.each([
  ['[emph "a [term b] [cmd c] d"]', "''a b '''c''' d''"],
  ["[arg a][arg b]", "''a''\u2060''b''"],
  ["[lb]a[rb] <[arg b]> it's", "[[a]] <''b''> it's"],
  ["''a'' <<br>>", "\u2060'\u2060'a'\u2060' <\u2060<br>>"],
  ["[uri http://a.b home] [uri kiln.html kiln]", "http://a.b%|%home%|% kiln.html (kiln)"],
  ["[example_begin][cmd a] [lb]b[rb]\n======[example_end]", "======\na [b]\n\u2060======\n======"],
  ["[list_begin arguments][arg_def int x in] a[para] b[list_end]", "   ''x'' int (in):   a\n\nb"],
  ["[list_begin enumerated][enum] a[list_begin itemized][item] b[list_end][list_end]", "   1. a\n\n   * b"],
])("%j", (source, expected) => {
  expect(body(source)).toBe(`${expected}\n`);
});

test("a text picture is a code block", () => {
  expect(body("[image flow]", { files: { "flow.txt": "a -> b\n" } })).toBe("======\na -> b\n======\n");
});

test("deep lists keep every word", () => {
  expect(wiki(deepPage()).match(/level\d+|core|bottom/g)).toHaveLength(101);
});

test("a toc and an index are definition lists", () => {
  expect(wiki(TOC)).toContain("'''Glazes'''\n\n   [[oxides]]:   oxides.man -- Colour a glaze\n");
  expect(wiki(INDEX)).toContain("   '''heat''':   kiln.man http://a.b/\n   '''Ash''':   ash.man\n");
});

/** The wiki's marks in a text, outside its code blocks. */
function marks(output) {
  const prose = output.replace(/^======\n.*?^======$/gms, "").replace(/\[\[|\]\]|``/g, "x");
  return prose.match(/''+|<<|%\|%|[[\]`]|^(?:\*\*+|---|===|\+\+\+|!!!|[%&]?\|| +(?:\* |\d+\. )?)|: {3}/gm) ?? [];
}

test("a text makes the same marks as a plain word", () => {
  const places = (text) =>
    page(`[concat ${text}][para][emph ${text}][cmd ${text}][example ${text}][uri http://a.b ${text}]
      [list_begin definitions][def ${text}][concat ${text}][list_end][section ${text}]`);
  const expected = marks(wiki(places("plain")));
  const property = fc.property(hostileText, (text) => {
    fc.pre(text.trim() !== "");
    expect(marks(wiki(places(word(text.trim()))))).toEqual(expected);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test("no text can make a page link, a directive or a table", () => {
  const property = fc.property(hostileDocument, ({ source, options }) => {
    expect(marks(wiki(source, options)).filter((mark) => !/^(?:'+|%\|%|\*\*\*?| {3}.*|: {3})$/.test(mark))).toEqual([]);
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
