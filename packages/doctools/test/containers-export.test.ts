import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasProgram } from "../../tooling/oracles.mjs";
import { IndexExporter, IndexImporter, TocExporter, TocImporter } from "../src/containers/index.ts";
import { indexes, KILN_INDEX, KILN_TOC, tocs } from "./containers-samples.ts";

const hasMandoc = hasProgram("mandoc");

const tocAs = (format, config = {}, source = KILN_TOC) =>
  new TocExporter({ config: { provenance: false, ...config } }).exportSerial(
    new TocImporter().importText(source),
    format,
  );
const indexAs = (format, config = {}, source = KILN_INDEX) =>
  new IndexExporter({ config: { provenance: false, ...config } }).exportSerial(
    new IndexImporter().importText(source),
    format,
  );

describe("layouts", () => {
  test("doctoc, indented and aligned", () => {
    expect(tocAs("doctoc", { indented: "yes", aligned: 1 })).toBe(`[toc_begin Kiln {Firing guide}]
    [item intro.man intro {First steps}]
    [division_start Glazes glaze.man]
        [item ash.man        ash  {Wood ash}]
        [item salt-glaze.man salt {}]
    [division_end]
[toc_end]`);
  });

  test("a toc as text, with its map", () => {
    expect(tocAs("text", { map: { "ash.man": "ash.txt" } })).toBe(`Kiln -- Firing guide
====================

intro.man : intro
    First steps

glaze.man : Glazes
------------------

    ash.txt : ash
        Wood ash

    salt-glaze.man : salt`);
  });

  test("an index as a wiki table; a url is not mapped", () => {
    const map = "salt.man Salt https://example.org/ash wrong";
    expect(indexAs("wiki", { style: "table", map })).toBe(`**Kiln -- Keywords**

%|'''bisque'''| |%
%|'''Cone'''| |%
&| | [Salt%|%Salt] |&
%|'''glaze'''| |%
&| | [https://example.org/ash%|%Ash] |&
&| | [Salt%|%Salt] |&`);
  });

  test("nroff names the macro file only when asked", () => {
    expect(tocAs("nroff")).toMatch(/^\.TH "KILN"/);
    expect(tocAs("nroff", { inline: false })).toMatch(/^\.so man\.macros\n\.TH/);
  });

  test.each(["doctoc", "html", "nroff"])("%s says where it comes from", (format) => {
    expect(tocAs(format, { provenance: undefined, file: "kiln.toc" })).toContain("Generated from file 'kiln.toc' by");
  });

  test("one long entry does not widen all the others", () => {
    const source = `[toc_begin L T][item ${"x".repeat(5000)} a d][item b b d][toc_end]`;
    expect(tocAs("doctoc", { aligned: true }, source)).toContain("\n[item b b d]\n");
  });
});

describe("configuration", () => {
  const SAMPLE_VALUES = {
    style: "table",
    kwidth: 20,
    inline: false,
    rid: "ash.man X",
    kwid: new Map([["glaze", "X"]]),
  };
  const FLAGS = ["newlines", "indented", "aligned", "provenance"];

  test.each([
    [new TocExporter(), tocAs],
    [new IndexExporter(), indexAs],
  ])("each variable that a plugin names changes its output (%#)", (exporter, write) => {
    // Markdown has no layout of version 2, and its parameters are mostly for pages.
    for (const format of exporter.formats().filter((name) => name !== "markdown")) {
      for (const name of exporter.plugin(format).parameters) {
        const base = { newlines: name === "sepline" };
        const value = SAMPLE_VALUES[name] ?? (FLAGS.includes(name) || "sample");
        expect(write(format, { ...base, [name]: value }), `${format} ${name}`).not.toBe(write(format, base));
      }
    }
  });

  test.each([
    ["json", { indented: "maybe" }, 'indented must be true or false, but is "maybe"'],
    ["text", { map: "odd" }, 'map must be a dictionary of texts: the key "odd" has no value'],
    ["html", { header: {} }, "header must be text"],
    ["wiki", { style: "grid" }, "must be list or table"],
    ["htlm", {}, "did you mean html?"],
  ])("%s refuses %j", (format, config, message) => {
    expect(() => indexAs(format, config)).toThrow(message);
  });

  test("a keyword column that is out of range gets the default", () => {
    expect(indexAs("html", { kwidth: 100 })).toBe(indexAs("html"));
  });

  test("variables are set, read and unset by pattern", () => {
    const { config } = new TocExporter({ config: { "class.ref": "a", "class.div": "b" } });
    expect([config.set("indented", false), config.set("class.ref")]).toEqual([false, "a"]);
    config.unset("class.*");
    expect(config.get()).toEqual({ indented: false });
    config.unset();
    expect(config.names()).toEqual([]);
    expect(() => config.set("indented")).toThrow("is not set");
  });
});

describe("text stays text", () => {
  const KINDS = [
    [TocExporter, tocs()],
    [IndexExporter, indexes()],
  ];
  const check = (Exporter, serials, format, config, assertion, numRuns = 100) =>
    fc.assert(
      fc.property(serials, (serial) => assertion(new Exporter({ config }).exportSerial(serial, format))),
      { seed: 5, numRuns },
    );

  test.each(KINDS)("html has only its own tags, attributes and comments (%#)", (Exporter, serials) => {
    const OWN =
      /<\/?(?:!doctype html|html|head|meta|title|style|body|div|h1|hr|d[ltd]|table|t[rhd]|a)(?: \w+="[^"<>]*")*>|<!--[^<>]*-->/g;
    check(Exporter, serials, "html", { indented: true, file: "--><b>", "class.main": '"><b>' }, (html) => {
      expect(html.replace(/<style>[^<]*/, "").replace(OWN, "")).not.toMatch(/[<>]/);
      expect(html).not.toMatch(/href="\s*javascript:/);
    });
  });

  test.each(KINDS)("nroff has only its own requests and escapes (%#)", (Exporter, serials) => {
    check(Exporter, serials, "nroff", { file: "a\n.so b" }, (nroff) => {
      expect(nroff).not.toMatch(/^'|^\.(?!TH |SH |TP$|PP$|RS$|RE$|\\")/m);
      expect(nroff.replace(/\\(?:[e&"-]|f[BR]|\(\w\w|\[u\w+\])/g, "")).toMatch(/^[ -[\]-~\n]*$/);
    });
  });

  test.skipIf(!hasMandoc).each(KINDS)("mandoc finds no error (%#)", (Exporter, serials) => {
    const lint = (input) => spawnSync("mandoc", ["-man", "-Tlint", "-Werror"], { input, encoding: "utf8" }).stdout;
    check(Exporter, serials, "nroff", {}, (nroff) => void expect(lint(`${nroff}\n`)).toBe(""), 25);
  });

  test.each(KINDS)("wiki has only its own lines and directives (%#)", (Exporter, serials) => {
    for (const style of ["list", "table"]) {
      check(Exporter, serials, "wiki", { style }, (wiki) => {
        expect(wiki).not.toMatch(/^(?!$|\*\*| {3}\*|[%&]\||<<TOC>>$)/m);
        expect(wiki.replace(/^<<TOC>>$|<<pipe>>/gm, "")).not.toMatch(/<<|[^\n\P{Cc}]/u);
      });
    }
  });

  test.each(KINDS)("text cannot drive a terminal (%#)", (Exporter, serials) => {
    check(Exporter, serials, "text", {}, (text) => void expect(text).not.toMatch(/[^\n\P{Cc}]/u));
  });

  test.each(["html", "wiki"])("an address that could run code makes no link in %s, and a warning", (format) => {
    const exporter = new TocExporter({ config: { map: { "ash.man": " JavaScript:alert(1)" } } });
    expect(exporter.exportSerial(new TocImporter().importText(KILN_TOC), format)).not.toContain("alert");
    expect(exporter.warnings()).toEqual(['"JavaScript:alert(1)" could run code, so it makes no link']);
  });
});

describe("a user's export plugin", () => {
  const source = "doctools::toc {title T label L items {}}";

  test("gets the canonical serialization and the configuration", () => {
    const exporter = new TocExporter({ config: { format: "ignored", map: "a b", loud: "on" } });
    exporter.register({
      name: "mine",
      export: (serial, { format }, { resolve, flag }) =>
        `${Object.keys(serial["doctools::toc"])} ${format} ${resolve("a")} ${flag("loud")}`,
    });
    expect(exporter.exportSerial(source, "mine")).toBe("items,label,title mine b true");
  });

  test.each([
    [{ export: () => "" }, "an object with a name"],
    [{ name: "mine" }, "has no export function"],
    [{ name: "mine", export: () => 7 }, "must return a string"],
    [{ name: "mine", export: async () => "" }, "await exportSerialAsync"],
    [{ name: "mine", kind: "index", export: () => "" }, "cannot export a table of contents"],
  ])("is refused if it is none (%#)", (plugin, message) => {
    expect(() => new TocExporter().exportSerial(source, plugin)).toThrow(message);
  });
});
