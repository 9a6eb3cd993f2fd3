import { describe, expect, test } from "vitest";
import { Batch, DocumentError, markupCommand, memoryFiles, parse, plainText, tryParse } from "../src/index.ts";
import { faults, page, sketch } from "./pages.ts";

const body = (text, options) => sketch(parse("page", page(text), options).children[0].children.slice(1));

describe("the body", () => {
  test.each([
    ["a [emph b] c", "paragraph(a emph(b) c)"],
    ["a [para] [para] b [nl] c", "paragraph(a)paragraph(b)paragraph(c)"],
    ['[opt "[arg a] b"] [emph {[arg c]}]', "paragraph(opt(arg(a) b) emph([arg c]))"],
    ["[lb]a[rb] \\n $x [comment {gone}]", "paragraph([a] \\n $x)"],
    ["[emph \\\n   a] [const a\\]b] [const \\u00e9]", "paragraph(emph(a) const(a]b) const(é))"],
    ["[strong a][manpage b][mdash]", "paragraph(emph(a)term(b)—)"],
    ['[emph "a [para] b"]', "paragraph(emph(a ))paragraph(emph( b))"],
    ["[example {a \\\\\n b \\\n c}]", "example(a \\\n b  c)"],
    ["[example_begin]\n[cmd a]\n\n b[example_end]", "example(\ncmd(a)\n\n b)"],
    [
      "[list_begin bullet][bullet] a [list_begin enum][enum] b [list_end] c [list_end]",
      "itemized(item(paragraph(a)enumerated(item(paragraph(b)))paragraph(c)))",
    ],
    [
      "[list_begin args][arg_def int n in] a [list_end]",
      "arguments(arg_def(label(field(int)field(n)field(in))paragraph(a)))",
    ],
    ["[vset a [cmd x]][vset a][emph [vset a]]", "paragraph(cmd(x)emph(cmd(x)))"],
    ["[vset gap [para]]a[vset gap]b", "paragraph(a)paragraph(b)"],
    ["[join [list [cmd a] {b c}] {, }]", "paragraph(cmd(a), b c)"],
    ["[concat { a } [emph b] {}]|[string trim {..c.} .]|[emph {*}{d}]", "paragraph(a emph(b)|c|emph(d))"],
    [
      '[proc p {a {b 2} args} {return "$a [emph $b]$args"}][p 1]/[p [cmd x] y z {w v}]',
      "paragraph(1 emph(2)/cmd(x) emph(y)z {w v})",
    ],
  ])("%s", (source, expected) => {
    expect(body(source)).toBe(expected);
  });

  test("a node knows its file and position", () => {
    const files = memoryFiles({ "doc/part.inc": "\n  [cmd x]" });
    const tree = parse("page", { path: "doc/kiln.man", value: page("[include part.inc]") }, { files });
    expect(tree.children[0].children[1].children[0]).toMatchObject({
      file: "doc/part.inc",
      position: { start: { line: 2, column: 3, offset: 3 }, end: { line: 2, column: 10, offset: 10 } },
    });
  });

  test("a reference prefers a section, then a subsection nearby, and knows a section by its id", () => {
    const text = `[sectref C] [sectref short] [section A][subsection C] [section {Long title} short] [sectref C] [subsection C][subsection A] [sectref A]`;
    const references = [];
    JSON.stringify(parse("page", page(text)), (_, node) => {
      if (node?.type === "sectionReference") references.push([node.target, plainText(node.children)]);
      return node;
    });
    expect(references).toEqual([
      ["subsection1", "C"],
      ["section3", "Long title"],
      ["subsection2", "C"],
      ["section2", "A"],
    ]);
  });
});

test("the header", () => {
  const header = "[titledesc {Plan\n a firing}][require Tcl 8.6 9][keywords b a b][usage [cmd u] x][category old]";
  const tree = parse(
    "page",
    page("[category new][list_begin definitions][call [cmd c]][list_end]", header).replace("kiln", "{the kiln}"),
  );
  expect(tree).toMatchObject({ name: "the kiln", section: "n", version: "1.4", category: "new", keywords: ["a", "b"] });
  expect(plainText(tree.requirements[0].children)).toBe("Tcl 8.6 9");
  expect(tree.synopsis.map((usage) => [usage.target, sketch(usage.children)])).toEqual([
    [undefined, "cmd(u) x"],
    ["1", "cmd(c)"],
  ]);
});

describe("faults", () => {
  test.each([
    ["[pid] [exec rm x]", ["3:1 error unknown-command", "3:7 error unknown-command"]],
    ["[proc p {} {exec ls}] [p]", ["3:23 error unknown-command"]],
    ["[emph a b] [cmd $x]", ["3:1 error arguments", "3:17 error tcl-variable"]],
    ["[vset nope]", ["3:1 error unset-variable"]],
    ['[emph a\nand "so"on\n[nope]', ["3:1 error syntax", "5:1 error unknown-command"]],
    ["[emph {a]", ["3:7 error syntax"]],
    ["[item] a", ["3:1 error item-outside-list"]],
    ["[list_begin enum]\n[item] a [list_end]", ["4:1 error item-kind"]],
    ["[list_begin enum]\n a [enum][list_end]", ["4:2 error list-start"]],
    ["[list_begin odd][item][list_end]", ["3:1 error list-type"]],
    ["[list_begin enum][enum]", ["3:1 error unclosed"]],
    ["[list_begin enum][enum][section A]", ["3:24 error section-in-list"]],
    ["[list_end] [example_end]", ["3:1 error unopened", "3:12 error unopened"]],
    ["[example_begin][para]", ["3:16 error in-example"]],
    ["[moddesc a] [description]", ["3:1 error after-header", "3:13 error after-header"]],
    ["[manpage_end] a", ["3:15 error after-end"]],
    ["a] [lb]b]", ["3:2 warning stray-bracket"]],
    ["[emph a; emph b]", ["3:2 warning lost-text"]],
    ["[sectref Nowhere]", ["3:1 warning missing-section"]],
    ["[section A] [section A]", ["3:13 warning duplicate-title"]],
    ["[uri { java\tscript:alert(1)}]", ["3:1 warning unsafe-address"]],
  ])("%s", (source, expected) => {
    expect(faults(page(source))).toEqual(expected);
  });

  test("[variable x] keeps its text, with a warning", () => {
    expect(body("[variable x]")).toBe("paragraph(var(x))");
    expect(faults(page("[variable x]"))).toEqual(["3:1 warning not-markup"]);
  });

  test("deprecated markup is remarked only on request", () => {
    const text = page("[list_begin bullet][bullet][strong a][list_end]");
    expect(faults(text)).toEqual([]);
    expect(faults(text, { deprecated: true })).toEqual([1, 20, 28].map((column) => `3:${column} warning deprecated`));
  });

  test("a missing [description] is one fault", () => {
    expect(faults("[manpage_begin a n 1]\ntext [para] more [section A]\n[manpage_end]")).toEqual([
      "2:1 error before-body",
    ]);
  });

  test("an error shows its line, a caret and the cure", () => {
    const run = () => parse("page", { path: "kiln.man", value: page("So [emp x].") });
    expect(run).toThrow(DocumentError);
    expect(run).toThrow(
      "kiln.man:3:4: error: unknown command [emp]\n  3 | So [emp x].\n    |    ^^^^^^^ did you mean [emph]?",
    );
  });
});

describe("includes and variables", () => {
  test("a name may be computed, and is sought beside the including file and then in the working directory", () => {
    const files = memoryFiles({
      "doc/part/a.inc": "[include b.inc] [include c.inc]",
      "doc/part/b.inc": "near",
      "b.inc": "far",
      "c.inc": "top",
    });
    const tree = parse(
      "page",
      { path: "doc/kiln.man", value: page("[vset X a][include part/[vset X].inc]") },
      { files },
    );
    expect(sketch(tree.children[0].children[1])).toBe("paragraph(near top)");
  });

  test("an include may hold the page's start", () => {
    const files = memoryFiles({ "head.inc": "[manpage_begin [vset N] n 1][description]" });
    expect(parse("page", "[vset N oven][include head.inc][manpage_end]", { files }).name).toBe("oven");
  });

  test("a fault in an include names both files", () => {
    const run = () =>
      parse(
        "page",
        { path: "kiln.man", value: page("[include a.inc]") },
        { files: memoryFiles({ "a.inc": "\n[nope]" }) },
      );
    expect(run).toThrow(/^a\.inc:2:1: error.*included from kiln\.man:3$/s);
  });

  test("a variable from an earlier page of the batch is taken, with a warning", () => {
    const batch = new Batch();
    parse("page", page("[vset V 2]"), { batch });
    expect(faults(page("[vset V]"), { batch })).toEqual(["3:1 warning leaked-variable"]);
    expect(body("[vset V]", { batch })).toBe("paragraph(2)");
  });
});

describe("limits", () => {
  const doubling = Object.fromEntries(
    Array.from({ length: 60 }, (_, n) => [`${n}`, `[include ${n + 1}][include ${n + 1}]`]),
  );
  test.each([
    ["an include cycle", "[include a]", "include-cycle"],
    ["includes that multiply", "[include 0]", "limit"],
    ["a variable that doubles", `[vset a xx]${"[vset a [vset a][vset a]]".repeat(60)}`, "limit"],
    ["markup that doubles", `[vset a x]${"[vset a [emph [vset a][vset a]]]".repeat(60)}`, "limit"],
    ["markup that deepens", `[vset a x]${"[vset a [emph [vset a]]]".repeat(200)}`, "limit"],
    ["a procedure that calls itself", "[proc p {} {p}][p]", "limit"],
    ["a long separator", `[join {${"a ".repeat(10_000)}} ${"-".repeat(10_000)}]`, "limit"],
    ["deep lists", "[list_begin enum][enum]".repeat(200), "limit"],
    ["deep brackets", "[emph ".repeat(10_000), "syntax"],
  ])("%s is refused at its place", (_, source, rule) => {
    const files = memoryFiles({ a: "[include b]", b: "[include ./a]", 60: "", ...doubling });
    const { tree, file } = tryParse("page", page(source), { files });
    expect(tree).toBeUndefined();
    expect(file.messages).toContainEqual(
      expect.objectContaining({ ruleId: rule, fatal: true, line: expect.any(Number) }),
    );
  });

  test("a flood of warnings does not hide an error", () => {
    expect(faults(page(`${"]".repeat(5000)}[nope]`)).at(-1)).toBe("3:5001 error unknown-command");
  });
});

describe("doctoc and docidx", () => {
  test("a table of contents", () => {
    const toc = parse(
      "toc",
      "[toc_begin L T][vset d x][division_start D f][item a [lb]b[rb] [vset d]][division_end][toc_end]",
    );
    expect(toc).toMatchObject({
      label: "L",
      title: "T",
      children: [{ label: "D", target: "f", children: [{ target: "a", label: "[b]", description: "x" }] }],
    });
  });

  test("an index", () => {
    const index = parse("index", "[index_begin L T][key k][manpage a b][url c d][index_end]");
    expect(index.children).toMatchObject([
      {
        name: "k",
        children: [
          { kind: "manpage", target: "a" },
          { kind: "url", label: "d" },
        ],
      },
    ]);
  });

  test.each([
    ["toc", "[toc_begin L T]\ntext[division_start D][toc_end]", ["2:1 error plain-text", "2:5 error unclosed"]],
    ["toc", "[item a b c]\n[toc_end][toc_end]", ["1:1 error before-begin", "2:10 error after-end"]],
    ["index", "[index_begin L T]\n[manpage a b]", ["2:1 error no-key", "2:13 error unclosed"]],
  ])("faults of a %s: %s", (kind, source, expected) => {
    expect(faults(source, {}, kind)).toEqual(expected);
  });
});

test.each(["", "a b", "a]b", "[x", "{", "}{", '"q"', "$v", "a\\", "a\\\nb", "#", "a\rb", "{*}x"])(
  "the argument %j reads back",
  (text) => {
    expect(parse("toc", `${markupCommand("toc_begin", text, "")}[toc_end]`).label).toBe(text);
  },
);
