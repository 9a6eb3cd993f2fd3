import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  deepPage,
  hostilePage,
  hostileText,
  hostileToc,
  isInstalled,
  page,
  render,
  run,
  TOC,
  word,
} from "./text-support.ts";

const tmml = (source, options) => render("tmml", source, options).output;
const body = (source, options) => /DESCRIPTION<\/title>\n(.*)\n<\/section>/s.exec(tmml(page(source), options))[1];

test("a page has its head, its names and its synopsis", () => {
  const header = "[titledesc Firing][copyright {A & B}][category Clay][require kiln [opt 1.4]][see_also glaze]";
  expect(tmml(page("", header), { module: "clay" })).toBe(
    `<!-- Generated from file 'kiln.man' by tcllib-ts with format 'tmml' -->
<manpage id='kiln' cat='cmd' title='kiln' version='1.4' package='clay'>
<head>
<info key='copyright' value='Copyright (c) A &amp; B'/>
<info key='category' value='Clay'/>
</head>
<namesection>
<name>kiln</name>
<desc>Firing</desc>
</namesection>
<synopsis>
<syntax>
package require <package>kiln</package> <o>1.4</o>
</syntax>
</synopsis>
<section id='section1'>
<title>DESCRIPTION</title>
</section>
<seealso>
<ref>glaze</ref>
</seealso>
</manpage>
`,
  );
});

test.each([
  ["[arg a] [const b] [var c] [cmd d]", "<p><m>a</m> <l>b</l> <variable>c</variable> <cmd>d</cmd></p>"],
  ["[uri http://a.b?c&d it's]", "<p><url label='it&apos;s'>http://a.b?c&amp;d</url></p>"],
  ["[example {\n  a < b\n}]", "<example>\n  a &lt; b\n</example>"],
  [
    "[list_begin options][opt_def -a] b[list_end]",
    "<optlist>\n<optdef>\n<optname>-a</optname>\n<desc>\n<p>b</p>\n</desc>\n</optdef>\n</optlist>",
  ],
  [
    "[subsection Cones][sectref Cones]",
    "<subsection id='subsection1'>\n<title>CONES</title>\n<p><ref refid='subsection1'>Cones</ref></p>\n</subsection>",
  ],
])("%j", (source, expected) => {
  expect(body(source)).toBe(expected);
});

test("keywords keep the order that they were written in", () => {
  expect(tmml(page("[keywords b a]"))).toContain("<keyword>b</keyword>\n<keyword>a</keyword>");
});

test("an image is an element, or else its name", () => {
  expect(body("[image flow Flow]", { files: { "flow.png": "" } })).toBe("<p><image src='flow.png' alt='Flow'/></p>");
  expect(body("[image flow]")).toBe("<p><emph>IMAGE: flow</emph></p>");
});

test("a toc points to the mapped files, and never to code", () => {
  const output = tmml(TOC, { map: new Map(Object.entries({ "ash.man": "ash.tmml", "kiln.man": "javascript:x" })) });
  expect(output).toContain("<title>Glazes</title>\n<subdoc href='oxides.man'/>\n<subdoc href='ash.tmml'/>\n");
  expect(output).not.toContain("javascript");
});

describe.skipIf(!isInstalled("xmllint"))("xmllint", () => {
  function query(path, output) {
    const { stdout, stderr } = run("xmllint", ["--huge", "--xpath", path, "-"], output);
    expect(stderr).toBe("");
    return stdout.trim();
  }

  test("finds the output well-formed, with no element or attribute from the text", () => {
    const property = fc.property(fc.oneof(hostilePage, hostileToc), ({ source, options }) => {
      expect(query("count(//x | //br | //@a)", tmml(source, options))).toBe("0");
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
  });

  test("reads back the text that was written", () => {
    const property = fc.property(hostileText, (text) => {
      const output = tmml(page(`[example ${word(text)}][uri x ${word(text)}]`));
      expect(query("concat(//example, //@label)", output).replace(/\s/g, "")).toBe((text + text).replace(/\s/g, ""));
    });
    fc.assert(property, { seed: 8, numRuns: 50 });
  });

  test("finds deep lists nested", () => {
    expect(query("count(//example/ancestor::li | //example/ancestor::dd)", tmml(deepPage()))).toBe("99");
  });
});
