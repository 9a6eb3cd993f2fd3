import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IndexExporter, IndexImporter, TocExporter, TocImporter, tocStructure } from "../src/containers/index.ts";
import { CATALOG } from "../src/containers/messages/catalog.ts";
import { memoryFiles } from "../src/syntax/files.ts";
import { DocumentError } from "../src/syntax/messages.ts";
import { indexes, KILN_INDEX, KILN_TOC, thrownBy, tocs } from "./containers-samples.ts";

const toc = (body) => `[toc_begin L T]\n${body}\n[toc_end]`;
const index = (body) => `[index_begin L T]\n${body}\n[index_end]`;
const labels = (serial) => serial["doctools::toc"].items.map((item) => item.reference.label);
const faults = (action) => thrownBy(action).messages.map(({ file, line, ruleId }) => `${file ?? ""}:${line} ${ruleId}`);

describe("round trips", () => {
  const layouts = fc.record({ newlines: fc.boolean(), indented: fc.boolean(), aligned: fc.boolean() });

  test.each([
    ["doctoc", tocs(), TocExporter, TocImporter],
    ["json", tocs(), TocExporter, TocImporter],
    ["docidx", indexes(), IndexExporter, IndexImporter],
    ["json", indexes(), IndexExporter, IndexImporter],
  ])("%s keeps any text in any layout (%#)", (format, serials, Exporter, Importer) => {
    fc.assert(
      fc.property(serials, layouts, (serial, layout) => {
        const text = new Exporter({ config: { ...layout, file: "a]{b" } }).exportSerial(serial, format);
        expect(new Importer().importText(text, format)).toEqual(serial);
        if (format === "json") expect(JSON.parse(text)).toEqual(serial);
      }),
      { seed: 3 },
    );
  });
});

describe("doctoc and docidx", () => {
  test("the configuration gives variables, but cannot rename the format", () => {
    const importer = new TocImporter({ config: { release: 2, format: "other" } });
    expect(labels(importer.importText(toc("[item a [vset release]-[vset format] d]")))).toEqual(["2-doctoc"]);
  });

  test("includes are sought beside the file, then in each folder", () => {
    const files = memoryFiles({
      "doc/main.toc": toc("[include near][include far]"),
      "doc/near": "[item a near d]",
      "one/near": "[item a hidden d]",
      "one/far": "[item a one d]",
      "two/far": "[item a two d]",
    });
    const importer = new TocImporter({ files });
    for (const folder of ["one", "two", "one"]) importer.addInclude(folder);
    expect(importer.includes()).toEqual(["one", "two"]);
    expect(labels(importer.importFile("doc/main.toc"))).toEqual(["near", "one"]);
    importer.removeInclude("one");
    expect(labels(importer.importFile("doc/main.toc"))).toEqual(["near", "two"]);
    importer.clearIncludes();
    expect(faults(() => importer.importFile("doc/main.toc"))).toEqual(["doc/main.toc:2 include"]);
  });

  test("every fault is reported, in its own file", () => {
    const files = memoryFiles({
      main: toc("[item a x d]\n[include part]\n[item b y [vset v 1]]"),
      part: "[item c x d]",
    });
    expect(faults(() => new TocImporter({ files }).importFile("main"))).toEqual(["main:4 nested", "part:1 redefined"]);
  });

  test("a keyword that is written twice loses nothing", () => {
    const serial = new IndexImporter().importText(index("[key k][url b B][key j][key k][url a A][url b B]"));
    expect(serial["doctools::idx"].keywords).toEqual({ j: [], k: ["a", "b"] });
  });
});

describe("files as people save them", () => {
  const serial = new TocImporter().importText(toc("[item a.man Töpfer {café\n€}]"));

  test.each(["doctoc", "json", "serial"])("%s", (format) => {
    const text = new TocExporter({ config: { indented: true } }).exportSerial(serial, format);
    const saved = [
      `\ufeff${text.replaceAll("\n", "\r\n")}`,
      Buffer.from(text.replaceAll("\n", "\r")),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text.replace("€", "\x80"), "latin1"),
    ];
    for (const input of saved) expect(new TocImporter().importText(input, format)).toEqual(serial);
  });
});

describe("bad input", () => {
  test.each([
    ["json", '{"doctools::toc": {\n"items": [],\n"label": null, "title": ""}}', "3:10: error: expected text"],
    ["json", '{"doctools::toc": {\n"items": [],\n}}', "3:1: error: this is not JSON: expected a key"],
    ["json", '{"a": "b\\x"}', "1:10: error: this is not JSON: expected an escape"],
    ["json", "[".repeat(100_000), "1:401: error: JSON nests deeper"],
    ["serial", "doctools::toc {\n  items {\n    {chapter {}}\n  } label L title T}", "3:6: error: expected"],
  ])("%s is refused at its place (%#)", (format, value, message) => {
    expect(() => new TocImporter().importText({ path: "in", value }, format)).toThrow(`in:${message}`);
  });

  test("a damaged text gives a result or a located message", () => {
    const cases = [
      [new TocImporter(), new TocExporter(), KILN_TOC],
      [new IndexImporter(), new IndexExporter(), KILN_INDEX],
    ].flatMap(([importer, exporter, source]) =>
      importer
        .formats()
        .map((format) => [importer, format, exporter.exportSerial(importer.importText(source), format)]),
    );
    const insert = fc.string({ unit: fc.constantFrom(...'[]{}"\\,: \n0a'), maxLength: 3 });
    fc.assert(
      fc.property(
        fc.constantFrom(...cases),
        fc.nat(),
        fc.nat(9),
        insert,
        ([importer, format, text], at, cut, added) => {
          const start = at % text.length;
          const damaged = text.slice(0, start) + added + text.slice(start + cut);
          try {
            importer.importText(damaged, format);
          } catch (error) {
            expect(error).toBeInstanceOf(DocumentError);
            expect(error.message).toMatch(/^<input>:\d+:\d+: error: /);
            return;
          }
          if (format === "json") expect(() => JSON.parse(damaged)).not.toThrow();
        },
      ),
      { seed: 4, numRuns: 400 },
    );
  });
});

describe("a user's import plugin", () => {
  /** A label on each line, or `+FILE`. */
  const lines = {
    name: "lines",
    import(text, { label = "" }, { includeFile, fail }) {
      const read = (text, path) =>
        text.split("\n").flatMap((line) => {
          if (line === "!") fail("no shouting", text.indexOf("!"), path);
          if (!line.startsWith("+")) return line ? [{ reference: { label: line, id: line, desc: "" } }] : [];
          const file = includeFile(line.slice(1), path);
          return read(file.text, file.path);
        });
      return { "doctools::toc": { title: "", label, items: read(text) } };
    },
  };
  const doubling = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`f${n}`, `+f${n + 1}\n+f${n + 1}`]));
  const files = memoryFiles({ "d/a": "x\n+b", "d/b": "y", loop: "\n+loop", loud: "\n\n!", ...doubling, f60: "" });
  const importer = new TocImporter({ files, config: { label: "Set" } });
  importer.register(lines);

  test("gets the configuration and its includes, and its result is made canonical", () => {
    const serial = importer.importText("+d/a\r\nz", "lines");
    expect([labels(serial), serial["doctools::toc"].label]).toEqual([["x", "y", "z"], "Set"]);
    expect(tocStructure.verify(serial)).toBe(true);
  });

  test.each([
    ["+loop", "loop:2:2: error: include cycle: loop → loop"],
    ["+loud", "loud:3:1: error: no shouting"],
    ["+gone", 'cannot include "gone": no such file'],
    ["+f0", "expands past the limit"],
    ["x\nx", 'the lines plugin gave a faulty result (doctools::toc/items/1/reference/label): the label "x" is taken'],
  ])("is stopped at %j", (text, message) => {
    expect(() => importer.importText(text, lines)).toThrow(message);
  });

  test("may catch a failed include and go on", () => {
    const lenient = {
      name: "lenient",
      import(_, configuration, context) {
        expect(() => context.includeFile("gone")).toThrow(DocumentError);
        return lines.import("x", configuration, context);
      },
    };
    expect(labels(importer.importText("", lenient))).toEqual(["x"]);
  });

  test("is known to its own importer only", () => {
    expect(() => new TocImporter().importText("", "lines")).toThrow("choose from doctoc, json, serial");
  });
});

describe("German and French", () => {
  const files = memoryFiles({ loop: "[include loop]", bad: "[key k]" });
  const FAULTY = [
    ...[
      ...["text", "]", "[item a]", "[item a b c d]", "[toc_end x]", "[division_start]", "[division_end]", "[itme]"],
      ...["[toc_begin a b]", "[toc_end][item a b c]", "[pid]", "[index_begin a b]", "[item a b c; d]", "[item a b $c]"],
      ...["[vset x]", "[include]", "[include gone]", "[include loop]", "[include bad]", "[item a {b]", '[item a "b]'],
      ...["[item {a}b]", '[item "a"b]', "[item a", "[item a b [lb; rb] d]", "[item a b c][item a b c]"],
      ...["[item a b [item a b c]]", "[exec a b]", "[proc p {} {q}][p]", "[proc p {} {p}][p]"],
      ...["[division_start d]".repeat(101), "[list ".repeat(101)],
    ].map((body) => [TocImporter, "doctoc", toc(body)]),
    [TocImporter, "doctoc", "[item a b c]"],
    ...["[url a b]", "[key k][url a b][url a c]"].map((body) => [IndexImporter, "docidx", index(body)]),
    ...["", "{", "{1", '{"a"', '{"a":1', '["a', '"\\', "1 1", "[1]", "{}", '{"a":1}', '{"doctools::toc":{}}'].map(
      (text) => [TocImporter, "json", text],
    ),
    ...[
      ...["k", "k {} k {}", "k a", '"k', "{k}x"].map((keywords) => `keywords {${keywords}} references {}`),
      ...["a b", "a {b c}", "a {url c}"].map((references) => `keywords {} references {${references}}`),
      ...["keywords {}", "keywords {} references {} x y"],
    ].map((part) => [IndexImporter, "serial", `doctools::idx {label L title T ${part}}`]),
  ];

  test.each(["de_DE.UTF-8", "fr-CA"])("every message and hint is translated for %s", (locale) => {
    for (const [Importer, format, text] of FAULTY) {
      const said = (locale) =>
        thrownBy(() => new Importer({ files, locale }).importText(text, format))
          .messages.flatMap(({ reason, note }) => [reason, note])
          .filter(Boolean);
      const english = said("C");
      const untranslated = said(locale).filter(
        (text) => english.includes(text) || /\b(?:the|is|of|line|but|or|never|such|cannot)\b/.test(text),
      );
      expect(untranslated).toEqual([]);
    }
  });

  test("names and places are kept", () => {
    const importer = new TocImporter({ files: memoryFiles({ part: "[item a text b][item a text b]" }), locale: "de" });
    expect(thrownBy(() => importer.importText({ path: "main", value: toc("[include part]") })).message).toBe(
      `part:1:16: error: die Bezeichnung "text" trägt schon der Eintrag in Zeile 1
  1 | [item a text b][item a text b]
    |                ^^^^^^^^^^^^^^^ geben Sie jedem Eintrag eines Abschnitts eine eigene Bezeichnung
  eingebunden von main:2`,
    );
  });

  test("the catalog has the rules that the source has, each with the values that it is given", () => {
    const valueCounts = new Map();
    for (const folder of ["../src/", "../../tcl/src/"].map((path) => new URL(path, import.meta.url))) {
      for (const name of readdirSync(folder, { recursive: true }).filter((name) => /\.(?:ts|peggy)$/.test(name))) {
        const source = readFileSync(new URL(name, folder), "utf8");
        for (const [, key, english] of source.matchAll(/worded\(\s*"(.*?)",?\s*\)`(.*?)`/g))
          valueCounts.set(key, english.split("${").length - 1);
      }
    }
    expect(Object.keys(CATALOG).sort()).toEqual([...valueCounts.keys()].sort());
    for (const [key, count] of valueCounts) {
      const wanted = Array.from({ length: count }, (_, index) => `%${index + 1}`);
      for (const translation of CATALOG[key])
        expect([...(translation.match(/%\d/g) ?? [])].sort(), key).toEqual(wanted);
    }
  });
});
