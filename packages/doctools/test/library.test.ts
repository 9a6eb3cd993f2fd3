import rehypeSlug from "rehype-slug";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import * as doctools from "../src/index.ts";
import { page } from "./pages.ts";

describe("the doctools object", () => {
  test("formats with its options, parameters and map", () => {
    const converter = new doctools.Doctools({
      format: "html",
      module: "pottery",
      file: "a/kiln.html",
      copyright: "Ours",
    });
    converter.setparam("xref", "{glaze g}");
    converter.map("g", "b/glaze.html");
    const html = converter.format(page("[term glaze]"));
    for (const part of ["kiln(n) 1.4 pottery", '<a href="../b/glaze.html">glaze</a>', "<p>Ours</p>"])
      expect(html).toContain(part);
    expect(converter.parameters()).toEqual(["meta", "header", "footer", "xref", "raw", "kwid"]);
  });

  test("keeps the warnings of the last call", () => {
    const converter = new doctools.Doctools({ format: "null", deprecated: true });
    converter.format(page("[strong a]"));
    expect(converter.warnings()).toEqual([expect.stringContaining("3:1: warning: [strong] is deprecated")]);
    converter.format(page(""));
    expect(converter.warnings()).toEqual([]);
  });

  test("refuses what it cannot do, and stays as it was", () => {
    const converter = new doctools.Doctoc({ format: "html" });
    expect(() => converter.configure({ format: "latex", module: "m" })).toThrow(
      /latex format cannot write a table of contents/,
    );
    expect(() => converter.configure({ fromat: "text" })).toThrow(/unknown option "fromat"/);
    expect(() => converter.setparam("colour", "red")).toThrow(/no parameter "colour"/);
    expect(() => converter.setparam("xref", "{a")).toThrow(doctools.FormatError);
    expect(converter.configure()).toMatchObject({ format: "html", module: "" });
    expect(() => new doctools.Docidx().format("")).toThrow(/no format is configured/);
  });
});

describe("unified", () => {
  test("rehype's plugins work on a page", () => {
    const result = unified()
      .use(doctools.doctoolsParse)
      .use(doctools.doctoolsRehype)
      .use(rehypeSlug)
      .use(rehypeStringify)
      .processSync(page("[section {Heat work}]"));
    expect(String(result)).toContain('<h2 id="heat-work">');
    expect(String(doctools.convert(page("[section {Heat work}]"), "html", { plugins: [rehypeSlug] }))).toContain(
      '<h2 id="heat-work">',
    );
  });

  test("remark's plugins work on a page and on a toc", () => {
    const strike = () => (tree) => {
      tree.children.push({
        type: "paragraph",
        children: [{ type: "delete", children: [{ type: "text", value: "old" }] }],
      });
    };
    expect(String(doctools.convert(page(""), "markdown", { plugins: [remarkGfm, strike] }))).toContain("~~old~~");
    const processor = unified().use(doctools.doctocParse).use(doctools.doctoolsRemark).use(remarkStringify);
    expect(String(processor.processSync("[toc_begin a b][item f l d][toc_end]"))).toContain("* [l](f) d");
  });
});

test("a format of one's own gets the tree, its parameters and cross-references", () => {
  const write = (tree, context) => `${context.parameters.prefix}${tree.name} ${context.crossReference("cmd", "x")}`;
  const format = { name: "own", extension: "own", parameters: ["prefix", "xref"], page: doctools.writer(write) };
  expect(String(doctools.convert(page(""), format, { parameters: { prefix: "> ", xref: "{x f top}" } }))).toBe(
    "> kiln f#top",
  );
});

describe("meta data", () => {
  const source = page(
    "[keywords {heat work} a\\}b][see_also glaze(n)]",
    "[titledesc {A $5 [plan]}][moddesc M][require Tcl][require kiln]",
  );
  const meta = doctools.pageMeta(doctools.parse("page", source), "my doc/kiln.man");

  test("a meta file reads back, and so does the list format", () => {
    expect(doctools.parseMeta(doctools.formatMeta([meta, meta]))).toEqual([meta, meta]);
    expect(doctools.parseMeta(String(doctools.convert({ path: meta.file, value: source }, "list")))).toEqual([meta]);
  });

  test("a meta file is never run", () => {
    expect(() => doctools.parseMeta("manpage {file a}\nexec rm x", "m")).toThrow(/^m:2:1: error/);
  });

  test("desc names the page's own package, or else all that it requires", () => {
    expect(String(doctools.convert(source, "desc"))).toBe("kiln M {A $5 [plan]}\n");
    expect(String(doctools.convert(source.replace("require kiln", "require oven"), "desc"))).toMatch(
      /^Tcl M .*\noven M /,
    );
  });

  test("keywords link to their position in the index", () => {
    expect(doctools.indexOf([meta], "", "").children.map(({ name }) => name)).toEqual(["a}b", "heat work"]);
    expect(doctools.crossReferencesOf([meta], "idx").get("kw,heat work")).toEqual({ file: "idx", fragment: "key1" });
  });
});

test("ChangeLogs are merged, newest first, and no word is lost", () => {
  const older =
    'Mon Jan  5 10:00:00 2026  A "B" <a@example.org>\n\n\t* a.tcl, b.tcl (go): Fix [x\n\tand $y.\n\n\tLoose text: here.\n';
  const newer = "2026-03-02  C\n\n\t* Released 1.4: at last.\n";
  const entries = [older, newer].flatMap((log) => doctools.parseChangeLog(log));
  expect(entries[0].changes).toEqual([
    { files: ["a.tcl", "b.tcl"], text: "(go) Fix [x\nand $y." },
    { files: [], text: "Loose text: here." },
  ]);
  const text = String(doctools.convert(doctools.changeLogPage(entries, "Kiln", "kiln"), "text")).replace(/\s+/g, " ");
  expect(text).toMatch(
    /2026-03-02.*Released 1.4: at last.*A "B" <a@example.org>.*a.tcl.*Fix \[x and \$y\..*Loose text/,
  );
});
