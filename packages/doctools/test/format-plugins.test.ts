import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";
import remarkGfm from "remark-gfm";
import { describe, expect, test } from "vitest";
import * as doctools from "../src/index.ts";
import { page } from "./pages.ts";
import { randomPage } from "./random-pages.ts";

const { convert, convertAsync, findFormat, memoryFiles, writer } = doctools;
const source = fileURLToPath(new URL("../src", import.meta.url));
const TOC = "[toc_begin L T][division_start D][item a.html A first][division_end][toc_end]";
const INDEX = "[index_begin L T][key k][manpage a.html A][index_end]";

const allNodes = (node) => [node, ...(node.children ?? []).flatMap(allNodes)];

/** A user's format that changes the tree of a built-in one. */
const wrapping = (name, change) => ({
  ...findFormat(name),
  page(context) {
    const transform = findFormat(name).page.call(this, context);
    return (tree) => {
      const made = transform(tree);
      change(made);
      return made;
    };
  },
});

describe("a built-in format is an ordinary plugin", () => {
  const pages = fc.sample(randomPage, { seed: 5, numRuns: 10 });

  /** Bundles a format's folder alone. Whatever it takes from the rest of doctools must be among the public exports. */
  async function copyOf(name) {
    const folder = join(source, "formats", name);
    const publicOnly = {
      name: "public-only",
      setup(bundler) {
        bundler.onResolve({ filter: /^\.\.\/|^@tcllib-ts\/tcl/ }, ({ importer }) =>
          dirname(importer) === folder ? { path: "doctools", namespace: "public" } : undefined,
        );
        bundler.onLoad({ filter: /./, namespace: "public" }, () => ({
          contents: `export const { ${Object.keys(doctools)} } = published;`,
        }));
      },
    };
    const { outputFiles } = await build({
      entryPoints: [resolve(folder, "index.ts")],
      bundle: true,
      write: false,
      platform: "node",
      format: "iife",
      globalName: "copy",
      logLevel: "silent",
      plugins: [publicOnly],
    });
    const exported = new Function("published", `${outputFiles[0].text}; return copy;`)(doctools);
    return Object.values(exported).find((value) => value.extension);
  }

  test.each(doctools.builtInFormats.map(({ name }) => name))(
    "%s can be built from public exports alone",
    async (name) => {
      const copy = await copyOf(name);
      expect(copy).not.toBe(findFormat(name));
      expect(copy.page.positions).toBe(findFormat(name).page.positions);
      for (const text of [...pages, ...(copy.toc ? [TOC] : []), ...(copy.index ? [INDEX] : [])]) {
        expect(String(convert(text, copy))).toBe(String(convert(text, name)));
      }
    },
  );

  test.each(["html", "markdown"])("a wrapper round %s that changes nothing writes the same", (name) => {
    const wrapper = wrapping(name, () => {});
    for (const text of pages) expect(String(convert(text, wrapper))).toBe(String(convert(text, name)));
    expect(wrapper.page.positions).toBeUndefined();
  });

  test("a wrapper round html sees all the hast, and may add any", () => {
    const element = (tagName, properties, children = []) => ({ type: "element", tagName, properties, children });
    const wrapper = wrapping("html", (root) => {
      const em = allNodes(root).find(({ tagName }) => tagName === "em");
      em.properties = { className: ["one", "two"], dataHeat: 3, hidden: true, title: null };
      em.children.push(
        { type: "comment", value: "hot" },
        element("input", { disabled: false }),
        element("script", {}, [{ type: "text", value: "1 < 2" }]),
        element("svg", { viewBox: "0 0 1 1" }, [element("a", { xLinkHref: "x" })]),
      );
    });
    expect(String(convert(page("[emph a]"), wrapper))).toContain(
      '<em class="one two" data-heat="3" hidden>a<!--hot--><input><script>1 < 2</script><svg viewBox="0 0 1 1"><a xlink:href="x"></a></svg></em>',
    );
  });

  test("a wrapper round markdown may add any mdast, and what no extension knows is refused", () => {
    const text = (value) => [{ type: "text", value }];
    const adding = (node) => wrapping("markdown", (root) => root.children.push(node));
    const written = (node, options) => String(convert(page(""), adding(node), options));
    expect(written({ type: "blockquote", children: [{ type: "paragraph", children: text("a") }] })).toMatch(
      /\n\n> a\n$/,
    );
    expect(written({ type: "code", lang: "tcl", value: "a" })).toContain("```tcl\na\n```");
    expect(written({ type: "paragraph", children: [...text("a "), { type: "inlineCode", value: "*" }] })).toContain(
      "a `*`",
    );
    const struck = { type: "paragraph", children: [{ type: "delete", children: text("a") }] };
    expect(() => written(struck)).toThrow("delete");
    expect(written(struck, { plugins: [remarkGfm] })).toContain("~~a~~");
  });

  test("a preset's settings reach the serializers", () => {
    const plugins = [{ settings: { emphasis: "_", quote: "'" } }];
    expect(String(convert(page("[arg a]"), "markdown", { plugins }))).toContain("_a_");
    expect(String(convert(page("[arg a]"), "html", { plugins }))).toContain("<i class='arg'>");
  });
});

describe("asynchronous plugins", () => {
  const rename = () => async (tree) => ({ ...tree, name: "oven" });
  const failing = () => async () => {
    throw new Error("too hot");
  };
  const late = {
    name: "late",
    extension: "txt",
    page: writer(async ({ name }) => name),
    toc: writer(async ({ label }) => label),
  };

  test("are awaited, as transformers and as writers", async () => {
    expect(String(await convertAsync(page(""), late))).toBe("kiln");
    expect(await doctools.writeAsync(doctools.parse("page", page("")), late, { plugins: [rename] })).toBe("oven");
    expect(await new doctools.Doctools({ format: late, plugins: [rename] }).formatAsync(page(""))).toBe("oven");
    await expect(convertAsync(page(""), "text", { plugins: [failing] })).rejects.toThrow("too hot");
  });

  test.each([rename, failing])("are refused where nobody can wait, with the cure (%#)", (plugin) => {
    expect(() => convert(page(""), "text", { plugins: [plugin] })).toThrow(/asynchronous.*convertAsync/);
  });

  test("import and export tocs", async () => {
    const importer = new doctools.TocImporter();
    const serial = importer.importText(TOC);
    expect(await importer.importTextAsync("", { name: "late", import: async () => serial })).toEqual(serial);
    const faulty = { name: "late", import: async (_, __, { fail }) => fail("too hot", 1) };
    await expect(importer.importTextAsync("ab", faulty)).rejects.toThrow("1:2: error: too hot");
    expect(await new doctools.TocExporter().exportSerialAsync(serial, doctools.formatExport(late))).toBe("L");
  });
});

describe.each([
  ["hast", doctools.doctoolsRehype, ["p", "em", "pre", "ul", "li", "h2", "a"]],
  ["mdast", doctools.doctoolsRemark, ["paragraph", "emphasis", "code", "list", "listItem", "heading", "link"]],
])("positions in %s", (_, bridge, kinds) => {
  const parts = [
    "one [emph two]",
    "[emph two]",
    "[example three]",
    "[list_begin item]",
    "[item]",
    "[section Five]",
    "[uri six]",
  ];
  const text = page(
    "one [emph two]\n[example three][list_begin item][item] four[list_end][section Five][uri six][include part]",
  );

  function made(value) {
    const { tree, file } = doctools.tryParse(
      doctools.documentKind(value),
      { path: "main", value },
      { files: memoryFiles({ part: "[cmd seven]" }) },
    );
    return allNodes(bridge()(tree, file));
  }

  test.each(kinds.map((kind, index) => [kind, parts[index]]))("%s starts at %s", (kind, part) => {
    const starts = made(text)
      .filter((node) => (node.tagName ?? node.type) === kind)
      .map((node) => node.position?.start.offset);
    expect(starts).toContain(text.indexOf(part));
  });

  test("a node from an include does not point into the main file", () => {
    const node = made(text).find(({ children }) => children?.[0]?.value === "seven");
    expect(node.position).toBeUndefined();
    expect(node.data.included).toMatchObject({ file: "part", position: { start: { line: 1, column: 1 } } });
  });

  test("the entries of tocs and indexes have theirs", () => {
    expect(made(TOC).map((node) => node.position?.start.offset)).toContain(TOC.indexOf("[item"));
    expect(made(INDEX).map((node) => node.position?.start.offset)).toContain(INDEX.indexOf("[manpage"));
  });
});

describe("addresses", () => {
  const hrefs = (file) => [...String(file).matchAll(/(?:href|src)="([^"]*)"/g)].map(([, address]) => address);

  test.each([
    ["C#.html", "C%23.html"],
    ["C#/why?.html", "C%23/why%3F.html"],
    ["big kiln/é 100%.html", "big%20kiln/%C3%A9%20100%25.html"],
    ["struct::list.html", "struct%3A%3Alist.html"],
    ["kiln.html#v1.2", "kiln.html#v1.2"],
    ["big%20kiln.html", "big%20kiln.html"],
    ["wiki?name=kiln.md", "wiki?name=kiln.md"],
    ["https://example.org/a#b.c", "https://example.org/a#b.c"],
  ])("the name %s is linked as %s, mapped or not", (name, address) => {
    const toc = (target) => `[toc_begin L T][item {${target}} A first][toc_end]`;
    expect(hrefs(convert(toc(name), "html"))).toEqual([address]);
    expect(hrefs(convert(toc("a"), "html", { map: new Map([["a", name]]) }))).toEqual([address]);
    expect(String(convert(toc(name), "markdown"))).toContain(`[A](${address})`);
    expect(
      hrefs(new doctools.TocExporter().exportSerial(new doctools.TocImporter().importText(toc(name)), "html")),
    ).toEqual([address]);
  });

  test("a file of the same run is a path whatever it looks like, and a fragment follows it", () => {
    const options = {
      parameters: { xref: "{a a top}" },
      map: new Map([["a", "/out/v1.2#%41.html"]]),
      output: "/out/b.html",
    };
    expect(hrefs(convert(page("[cmd a]"), "html", options))).toContain("v1.2%23%2541.html#top");
  });

  test("an image has an address in HTML, and a path in LaTeX", () => {
    const files = memoryFiles({ "a b.png": "", "#1.png": "" });
    expect(hrefs(convert(page("[image {a b}][image #1]"), "html", { files })).slice(-2)).toEqual([
      "a%20b.png",
      "%231.png",
    ]);
    expect(String(convert(page("[image {a b}]"), "latex", { files }))).toContain("a b.png");
  });
});

describe("parameters", () => {
  test.each([
    ["html", page("", "[moddesc {A & $&}]"), "(kiln - A &amp; $&amp;)"],
    ["html", TOC, "(L)"],
    ["html", INDEX, "(L -- T)"],
    ["markdown", page("", "[moddesc <b>]"), "(kiln - &#x3c;b&#x3e;)"],
  ])("@TITLE@ in the header is the title, in %s (%#)", (format, text, expected) => {
    expect(String(convert(text, format, { parameters: { header: "(@TITLE@)" } }))).toContain(expected);
  });

  test.each(["html", "markdown"])("kwid names a keyword's anchor in %s", (format) => {
    expect(String(convert(INDEX, format, { parameters: { kwid: "k mine" } }))).toContain('<a name="mine">');
    expect(() => convert(INDEX, format, { parameters: { kwid: "k" } })).toThrow("kwid");
  });
});
