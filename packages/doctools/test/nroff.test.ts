import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { markupCommand } from "../src/index.ts";
import {
  deepPage,
  hostileDocument,
  hostileText,
  INDEX,
  isInstalled,
  page,
  render,
  run,
  TOC,
  word,
} from "./text-support.ts";

const nroff = (source, options) => render("nroff", source, options).output;
const body = (source, options) => nroff(page(source), options).split(".SH DESCRIPTION\n")[1];

test("quotes and line breaks in the header leave .TH and NAME whole", () => {
  const source = `[manpage_begin {big kiln} n 1.4][moddesc {The "hot"\n one}][titledesc {Plan a\n  firing}]
    [description][manpage_end]`;
  const lines = nroff(source, { module: "clay" }).split("\n");
  expect(lines).toContain('.TH "big kiln" n 1.4 clay "The \\(dqhot\\(dq one"');
  expect(lines[lines.indexOf(".SH NAME") + 1]).toBe("big kiln \\- Plan a firing");
});

test.each([
  ['[emph "a [cmd b] c"] d', "\\fIa \\f(BIb\\fI c\\fR d"],
  ["well-known [option -a-b] it's 'x'", "well-known \\fB\\-a\\-b\\fR it's \\(aqx\\(aq"],
  ["one\n   .two\n\nthree", "one\n\\&.two\nthree"],
  ["é 😀", "\\[u00E9] \\[u1F600]"],
  ["[uri http://a.b home]", "\\fIhome\\fR [http://a.b]"],
  ["[example {.a\n'b\tc\\d}]", ".RS 4\n.EX\n\\&.a\n\\(aqb      c\\ed\n.EE\n.nh\n.RE"],
  ["[section {}] a", '.SH "\\&"\na'],
  ["[list_begin definitions][def] a[para] b[list_end] c", ".TP 7\n\\&\na\n.IP\nb\n.PP\nc"],
  [
    "[list_begin itemized][item] a[list_begin enumerated][enum] b[list_end] c[list_end]",
    ".IP \\(bu 3\na\n.RS 3\n.IP [1] 4\nb\n.RE\n.IP\nc",
  ],
])("%j", (source, expected) => {
  expect(body(source)).toBe(`${expected}\n`);
});

test("a toc and an index list their entries", () => {
  expect(nroff(TOC)).toContain("Glazes\n.RS 4\n.TP\n\\fBoxides\\fR\n\\fIoxides.man\\fR: Colour a glaze\n");
  expect(nroff(INDEX)).toContain("Words\n.PP\nAsh\n.RS 4\n.TP\n\\fBash.man\\fR\nash\n.RE\n.PP\nheat\n");
});

describe("images", () => {
  test.each([{ "flow.txt": ".a -> b" }, { "flow.pic": ".nf\n.a -> b\n.fi\n" }])("%j is drawn as text", (files) => {
    expect(body("[image flow]", { files })).toContain(".EX\n\\&.a \\-> b\n.EE");
  });

  test("a pic drawing is there for typesetters", () => {
    expect(nroff(page("[image flow]"), { files: { "flow.pic": "box" } })).toMatch(/^'\\" p\n/);
    expect(body("[image flow]", { files: { "flow.pic": ".PS\nbox\n.PE\n" } })).toBe(
      ".ie t \\{\\\n.PS\nbox\n.PE\n.\\}\n.el \\{\\\nIMAGE: flow\n.\\}\n",
    );
  });

  test.each(["box\n.so x", "sh {ls}", 'copy "x"', 'command ".so x"', '"\\*[x]"', "define a {s$1}"])(
    "the pic file %j is left out",
    (drawing) => {
      const { output, warnings } = render("nroff", page("[image flow]"), { files: { "flow.pic": drawing } });
      expect(output).toMatch(/DESCRIPTION\nIMAGE: flow\n$/);
      expect(warnings).toEqual([expect.stringContaining("could do more than draw")]);
    },
  );
});

test("a control character is replaced, with a warning", () => {
  const { output, warnings } = render("nroff", page("a\x07b"));
  expect(output).toContain("a\\[uFFFD]b");
  expect(warnings).toEqual([expect.stringContaining("U+0007")]);
});

test("no text can add a request or an escape", () => {
  const OUR_REQUESTS =
    /^'\\" -\*- coding: UTF-8 -\*-$|^\.(?:\\" |(?:TH|SH|SS|PP|TP|IP|RS|RE|EX|EE|nh|ad|br|nf|fi|ta)\b)/;
  const OUR_ESCAPES = /\\(?:[e&~%:-]|f[BIR]|f\(BI|\((?:aq|ga|ha|ti|dq|bu)|\[u[\dA-F]{4,6}\])|^[.']\\"/g;
  const property = fc.property(hostileDocument, ({ source, options }) => {
    const lines = nroff(source, options).split("\n");
    expect(lines.filter((line) => /^[.']/.test(line) && !OUR_REQUESTS.test(line))).toEqual([]);
    // Only the line for whatis has characters beyond ASCII.
    const nameLine = lines.indexOf(".SH NAME") + 1;
    if (nameLine > 0) lines[nameLine] = lines[nameLine].replace(/[^\0-\x9f]/g, "");
    expect(lines.filter((line) => /\\|[^\t -~]/.test(line.replace(OUR_ESCAPES, "")))).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

describe.skipIf(!isInstalled("mandoc"))("mandoc", () => {
  const errors = (output) => run("mandoc", ["-man", "-Tlint", "-Werror"], output).stdout;

  test("finds no error, whatever the text", () => {
    const property = fc.property(hostileDocument, ({ source, options }) => {
      expect(errors(nroff(source, options))).toBe("");
    });
    fc.assert(property, { seed: 3, numRuns: 80 });
  });

  test("finds no error in deep lists or a drawing", () => {
    expect(errors(nroff(deepPage()))).toBe("");
    expect(errors(nroff(page("[image flow]"), { files: { "flow.pic": "box" } }))).toBe("");
  });
});

describe.each([
  ["mandoc", ["-man", "-Tutf8"]],
  ["groff", ["-man", "-Tutf8", "-P-c"]],
])("%s", (program, args) => {
  test.skipIf(!isInstalled(program))("shows every character of a text", () => {
    const places = (text) =>
      `A [concat ${text}] B [example ${text}] C [list_begin commands][cmd_def ${text}] D[list_end]`;
    // In prose, groff may choose a typographic hyphen or apostrophe.
    const visible = (text) => text.replace(/\s/g, "").replace(/[‐−]/g, "-").replaceAll("’", "'");
    const property = fc.property(hostileText, (text) => {
      const { stdout } = run(program, args, nroff(page(places(word(text)))));
      const shown = stdout.replace(new RegExp(`.?${"\b"}+`, "gu"), "");
      expect(visible(shown)).toContain(visible(`A${text}B${text}C${text}D`));
    });
    fc.assert(property, { seed: 4, numRuns: 30 });
  });
});

test("a packager's pattern finds the section in .TH", () => {
  const title = nroff(page("", "[moddesc Pottery]")).match(/^\.TH.*/m)[0];
  expect(title.replace(/^\.TH (.*) n /, ".TH $1 3tcl ")).toBe('.TH "kiln" 3tcl 1.4 "" "Pottery"');
});

test.skipIf(!isInstalled("lexgrog")).each(["café — 窯 😀", "don't use `~a^b' or \\", "a-b -c"])(
  "whatis shows the title %s",
  (title) => {
    const folder = mkdtempSync(join(tmpdir(), "whatis-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "kiln.n"), nroff(page("", markupCommand("titledesc", title))));
    const { stdout } = spawnSync("lexgrog", ["kiln.n"], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
    expect(stdout).toBe(`kiln.n: "kiln - ${title}"\n`);
  },
);
