import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { checkDocuments } from "../src/node/index.ts";
import { buildSite } from "../src/node/site/index.ts";
import { page } from "./pages.ts";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "check-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** As `file:line:column rule: hint`. */
function found(files, path = "") {
  const folder = folderWith(files);
  return checkDocuments([join(folder, path)]).messages.map(
    ({ file, line, column, ruleId, note }) => `${relative(folder, file)}:${line}:${column} ${ruleId}: ${note}`,
  );
}

const named = (name, body = "") => page(body).replace("kiln", name);

describe("what would come out garbled", () => {
  test.each([
    ["Use **fresh water**.", "3:5 markdown-habit: write [emph {fresh water}]"],
    ["Use *only* this.", "3:5 markdown-habit: write [emph only]"],
    ["Call [cmd a] or `fire -hot`.", "3:17 markdown-habit: write [const {fire -hot}]"],
    ["## Firing a load\nSlowly.", "3:1 markdown-habit: write [section {Firing a load}]"],
    ["Steps:\n- load\n- fire", "4:1 markdown-habit: use [list_begin itemized]"],
    ["Steps:\n- [cmd load] it\n- [cmd fire] it", "4:1 markdown-habit: use [list_begin itemized]"],
    ["Steps:\n1. load\n2. fire", "4:1 markdown-habit: use [list_begin enumerated]"],
    ["```tcl\n# Fire it\nfire\n```", "3:1 markdown-habit: put the code in [example {…}]"],
    ["| a | b |\n|---|---|", "4:1 markdown-habit: use [list_begin definitions]"],
    ["Firing\n======\nSlowly.", "3:1 markdown-habit: write [section Firing]"],
    ["Load it.<br>\nFire it.", "3:9 markdown-habit: write [para]"],
    ["A <b>hot</b> kiln.", "3:3 markdown-habit: write [emph hot]"],
    ["Load it.\n\nThen fire.", "5:1 markdown-habit: put [para] before this"],
    [
      "See [the guide](https://example.org/a).",
      "3:5 unknown-command: this is Markdown; write [uri https://example.org/a {the guide}]",
    ],
    ["![A kiln](kiln.png)", "3:2 unknown-command: this is Markdown; write [image kiln {A kiln}]"],
    ["[opt {[arg key] [arg value]}]", "3:7 markup-in-braces: use double quotes"],
    ["[list_begin definitions][def {[option -a] b}] c[list_end]", "3:31 markup-in-braces: use double quotes"],
    ["[example {fire [arg cone]}]", "3:16 markup-in-braces: for markup in an example, use [example_begin]"],
    ["[example {set a [lb]b[rb]}]", "3:17 markup-in-braces: write the bracket itself"],
    ["[example_begin]set a [list 4 5][example_end]", "3:22 tcl-in-example: put code in [example {…}]"],
    ["[example_begin]set a [pid][example_end]", "3:22 shown-as-written: put code in [example {…}]"],
    ["[example {fire \\\n  -hold 10}]", "3:16 joined-lines: to show it, write \\\\"],
  ])("%j", (body, expected) => {
    expect(found({ "a.man": page(body) })).toEqual([expect.stringContaining(`a.man:${expected}`)]);
    if (!expected.includes("[para]"))
      expect(found({ "a.man": page(`${body}\n[para]`) })).toEqual([expect.stringContaining(`a.man:${expected}`)]);
  });

  test.each([
    "2**3 and a**b**c, *.tcl or *.man, x * y * z, snake_case_name, `old style' and `more'.",
    '[const {**bold** [arg x]}] [cmd {[pid]}] [lb]arg x[rb] [emph "[lb]arg x[rb]"]',
    "[example {\\\nfire \\\\\n  -hold [file join $a b] **x** `y`\n# Heading\n- a\n- b\\\n}]",
    "[example {[section A]\n[arg x]}]",
    "[example_begin]a [cmd b] \\\n [lb]c[rb][example_end]",
    "One.\n\nTwo.[para]Three, from 1\n- 2 on.",
  ])("%j is meant as it stands", (body) => {
    expect(found({ "a.man": page(body) })).toEqual([]);
  });
});

describe("links", () => {
  const glaze = named("glaze");

  test.each([
    ["[uri glase.html]", "did you mean glaze.html?"],
    ["[uri glaze.man#synopsi]", "did you mean #synopsis?"],
    ["[see_also glase(n)]", "did you mean glaze?"],
    ["[see_also nothing.man]", "undefined"],
  ])("%s leads nowhere", (body, hint) => {
    expect(found({ "a.man": page(body), "glaze.man": glaze })).toEqual([
      expect.stringMatching(new RegExp(`^a.man:3:\\d+ dead-link: ${hint.replace("?", "\\?")}`)),
    ]);
  });

  test("other manuals' pages are no slips", () => {
    const files = { "a.man": page("[see_also md4 string(n) sort GLAZE]"), "glaze.man": glaze };
    expect(found({ ...files, "b.man": named("md5"), "c.man": named("stringx"), "d.man": named("lsort") })).toEqual([]);
  });

  test("a page that is checked alone may link to its neighbours", () => {
    const files = { "a.man": page("[uri glaze.html#x] [uri gone.html]"), "glaze.man": glaze };
    expect(found(files, "a.man")).toEqual([expect.stringContaining("a.man:3:20 dead-link")]);
  });

  test("those of Markdown pages and of the contents are followed", () => {
    const files = { "a.md": "[a](glaze.man) [b](gone.md)", "glaze.man": glaze };
    expect(found({ ...files, "contents.toc": "[toc_begin a b][item glase.man a b][toc_end]" })).toEqual([
      expect.stringContaining("a.md:1:16 dead-link"),
      "contents.toc:1:16 missing-page: did you mean glaze.man?",
    ]);
  });
});

test("a folder's pages are those of its site", () => {
  const folder = folderWith({
    "a.man": "[vset NAME a][include start.inc][manpage_end]",
    "start.inc": "[manpage_begin [vset NAME] n 1][description]",
    "typo.man": "[manpage_begn b n 1]",
    "guide.md": "# Guide",
    "a.man~": "[manpage_begin",
    "drafts/c.man": "[manpage_begin ",
    "old.man": ".TH old 1\n[a]",
  });
  const options = { exclude: ["drafts/*"] };
  const { files, messages } = checkDocuments([folder], options);
  const { site, faults } = buildSite(folder, options);
  expect(files.map((file) => relative(folder, file))).toEqual(["a.man", "guide.md", "typo.man"]);
  expect([...site.places.keys()].sort()).toEqual(["a.man", "guide.md", "typo.man"]);
  expect(messages.filter(({ fatal }) => fatal).length).toBe(faults.filter(({ isError }) => isError).length);
});
