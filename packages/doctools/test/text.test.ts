import fc from "fast-check";
import { expect, test } from "vitest";
import { deepPage, hostileDocument, INDEX, page, render, TOC } from "./text-support.ts";

const body = (source, options) => render("text", page(source), options).output.split("===========\n\n")[1];

test("a page has a banner, a synopsis and the closing sections", () => {
  const header = "[moddesc Pottery][titledesc {Plan a\n firing}][copyright 2001][require Tcl 8.6 9][keywords b a]";
  const source = page("[list_begin definitions][call [cmd fire] [opt [arg hours]]] Heats.[list_end]", header);
  expect(render("text", source, { module: "clay" }).output).toBe(`kiln - Pottery
Generated from file 'kiln.man' by tcllib-ts with format 'text'
kiln(n) 1.4 clay "Pottery"

NAME
====

kiln - Plan a firing

SYNOPSIS
========

package require Tcl 8.6 9

fire ?hours?

DESCRIPTION
===========

    fire ?hours?

        Heats.

KEYWORDS
========

a, b

COPYRIGHT
=========

Copyright (c) 2001
`);
});

test.each([
  ["[emph a] [const b] [cmd c] [file d] [opt e]", '_a_ *b* c "d" ?e?'],
  ["[uri http://a.b] [uri http://a.b home]", "<URL:http://a.b> _home_ <URL:http://a.b>"],
  ["[sectref-external Other]", "-> Other"],
  ["[emph {two\n  lines}] on", "_two_ _lines_ on"],
  ["[example {\n    if x {\n\n    \ty\n    }\n}]", "| if x {\n\n| \ty\n| }"],
  ["[example_begin][const {a\n b}];[example_end]", "| *a*\n|  *b*;"],
  ["[list_begin itemized][item][example x] y[list_end]", "    *   | x\n\n        y"],
  ["[list_begin itemized][item][example {\u00a0\nx}][list_end]", "    *   | x"],
  ["[list_begin enumerated][enum][enum] a[list_end]", "    [1] a"],
  [
    "[list_begin enumerated][enum] a[list_begin enumerated][enum] b[list_end] c[list_end]",
    "    [1] a\n\n        (1) b\n\n        c",
  ],
])("%j", (source, expected) => {
  expect(body(source)).toBe(`${expected}\n`);
});

test("a number too wide for the margin gets its own line", () => {
  expect(body(`[list_begin enumerated]${"[enum] x".repeat(10)}[list_end]`)).toMatch(/ {4}\[10\]\n {8}x\n$/);
});

test("paragraphs are filled to 80 columns, and a long word stays whole", () => {
  const lines = body(`${"abcdefgh ".repeat(10)}${"x".repeat(100)}`).split("\n");
  expect(lines.map((line) => line.length)).toEqual([80, 8, 100, 0]);
});

test("deep lists keep every word", () => {
  const { output } = render("text", deepPage());
  expect(output.match(/level\d+/g)).toHaveLength(99);
  expect(output).toMatch(/core_+\s+\| bottom\s+end/);
});

test("a text picture is drawn between the halves of its paragraph", () => {
  expect(body("see [image flow] here", { files: { "flow.txt": "a -> b\n     |\n" } })).toBe(
    "see\n\na -> b\n     |\n\nhere\n",
  );
});

test.each([
  ["[image flow]", {}, /is not found/],
  ["[image flow]", { "flow.png": "" }, /no file that this format can show/],
  ["[emph [image flow]]", { "flow.txt": "x" }, /cannot draw image "flow" within a line/],
  ["a\x1b[lb]31m", {}, /U\+001B cannot be printed/],
])("%j gives one warning", (source, files, warning) => {
  expect(render("text", page(source), { files }).warnings).toEqual([expect.stringMatching(warning)]);
});

test("a toc has leaders, and its divisions are indented", () => {
  expect(render("text", TOC).output).toContain(`
Pottery -- Manual
=================

kiln.man Plan a firing

Glazes
------

    oxides.man Colour a glaze

    ash.man .. Use wood ash
`);
});

test("an index is sorted by character code", () => {
  expect(render("text", INDEX).output).toContain("\nAsh  ash.man\n\nheat kiln.man, http://a.b/\n");
});

test("one very long name does not pad every other row", () => {
  const source = `[toc_begin a b][item ${"x".repeat(10000)} l d]${"[item f l d]".repeat(100)}[toc_end]`;
  expect(render("text", source).output.length).toBeLessThan(2 * source.length);
});

test("no text can send a control character to a terminal", () => {
  const property = fc.property(hostileDocument, ({ source, options }) => {
    expect(render("text", source, options).output).not.toMatch(/[^\P{Cc}\t\n]|\p{Cs}/u);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
