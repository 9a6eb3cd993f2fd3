import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ContainerError,
  IndexContainer,
  IndexExporter,
  IndexImporter,
  indexStructure,
  SerializationError,
  TocContainer,
  TocExporter,
  TocImporter,
  tocStructure,
} from "../src/containers/index.ts";
import { indexes, KILN_INDEX, KILN_TOC, thrownBy, tocs } from "./containers-samples.ts";

function kilnToc() {
  const toc = new TocContainer();
  new TocImporter().importObjectText(toc, KILN_TOC);
  return toc;
}

function kilnIndex() {
  const index = new IndexContainer();
  new IndexImporter().importObjectText(index, KILN_INDEX);
  return index;
}

const tocText = (items) => `doctools::toc {items {${items}} label L title T}`;
const indexText = (keywords, references) =>
  `doctools::idx {label L keywords {${keywords}} references {${references}} title T}`;

describe("a table of contents", () => {
  test("is walked by handles", () => {
    const toc = kilnToc();
    const [root, glazes] = [toc.element(), toc.element("Glazes")];
    const [ash, salt] = toc.children(glazes);
    expect([toc.next(ash), toc.next(salt), toc.prev(salt), toc.prev(ash)]).toEqual([salt, glazes, ash, glazes]);
    expect([toc.up(glazes), toc.up(root), toc.next(root), toc.prev(root)]).toEqual([root, "", "", ""]);
    expect([toc.type(root), toc.type(glazes), toc.type(ash)]).toEqual(["division", "division", "reference"]);
    expect([toc.fullLabel(salt), toc.fullLabel(root)]).toEqual([["Glazes", "salt"], []]);
    expect([toc.document(ash), toc.description(ash), toc.elabel(root)]).toEqual(["ash.man", "Wood ash", "Kiln"]);
  });

  test("a new label keeps the element's place and frees the old one", () => {
    const toc = kilnToc();
    const intro = toc.element("intro");
    toc.elabel(intro, "start");
    const again = toc.addDivision(toc.element(), "intro");
    expect(toc.children(toc.element())).toEqual([intro, toc.element("Glazes"), again]);
    expect(toc.element("start")).toBe(intro);
  });

  test("a handle dies with its element, and is never given out again", () => {
    const toc = kilnToc();
    const [ash, intro] = [toc.element("Glazes", "ash"), toc.element("intro")];
    toc.remove(toc.element("Glazes"));
    expect(() => toc.type(ash)).toThrow("is no handle");
    toc.deserialize(kilnToc().serialize());
    expect(() => toc.type(intro)).toThrow("is no handle");
  });

  test.each([
    ["is taken", (toc) => toc.addReference(toc.element(), "Glazes", "x", "")],
    ["is taken", (toc) => toc.elabel(toc.element("intro"), "Glazes")],
    ["needs a document", (toc) => toc.addReference(toc.element(), "new", "", "")],
    ["needs a document", (toc) => toc.document(toc.element("intro"), "")],
    ["needs a document", (toc) => toc.deserialize(tocText("{reference {desc d id {} label x}}"))],
    ["holds no entries", (toc) => toc.addDivision(toc.element("intro"), "x")],
    ["has no description", (toc) => toc.description(toc.element("Glazes"), "x")],
    ['"Glazes" has no entry labelled "tin"', (toc) => toc.element("Glazes", "tin")],
    ["root cannot be removed", (toc) => toc.remove(toc.element())],
    ["root cannot refer", (toc) => toc.document(toc.element(), "x")],
    ['"intro" is a division in one', (toc) => toc.merge(tocText("{division {items {} label intro}}"))],
    ["call exporter(new TocExporter())", (toc) => toc.serialize("html")],
    ["call importer(new TocImporter())", (toc) => toc.merge(KILN_TOC, "doctoc")],
  ])("refuses with %j, and stays as it was", (message, action) => {
    const toc = kilnToc();
    const error = thrownBy(() => action(toc));
    expect(error).toBeInstanceOf(ContainerError);
    expect(error.message).toContain(message);
    expect(toc.serialize()).toEqual(kilnToc().serialize());
  });

  test("a missing argument adds nothing", () => {
    const toc = kilnToc();
    expect(() => toc.addReference(toc.element(), "new", "new.man")).toThrow("the description must be a string");
    expect(toc.serialize()).toEqual(kilnToc().serialize());
  });

  test("a merge updates, appends and keeps the handles", () => {
    const toc = kilnToc();
    const ash = toc.element("Glazes", "ash");
    toc.importer(new TocImporter());
    toc.exporter(new TocExporter({ config: { provenance: false } }));
    const more = "[item z.man z Z][division_start Glazes][item t.man tin T][item new.man ash New][division_end]";
    toc.merge(`[toc_begin A B]${more}[toc_end]`, "doctoc");
    expect(toc.serialize("doctoc")).toBe(
      "[toc_begin A B][item intro.man intro {First steps}][division_start Glazes glaze.man][item new.man ash New]" +
        "[item salt-glaze.man salt {}][item t.man tin T][division_end][item z.man z Z][toc_end]",
    );
    expect(toc.description(ash)).toBe("New");
  });

  test("the deepest table goes through every format, and can go no deeper", () => {
    const toc = new TocContainer();
    let division = toc.element();
    for (let depth = 0; depth < 100; depth++) division = toc.addDivision(division, "d");
    toc.addReference(division, "r", "r.man", "deepest");
    expect(() => toc.addDivision(division, "d")).toThrow("deeper than 100 levels");
    const [exporter, importer] = [new TocExporter(), new TocImporter()];
    for (const format of exporter.formats()) expect(exporter.exportObject(toc, format)).toContain("deepest");
    for (const format of importer.formats()) {
      expect(importer.importText(exporter.exportObject(toc, format), format)).toEqual(toc.serialize());
    }
  });
});

describe("an index", () => {
  test("answers in both directions", () => {
    const index = kilnIndex();
    expect(index.keys()).toEqual(["bisque", "Cone", "glaze"]);
    expect(index.keyReferences("glaze")).toEqual(["https://example.org/ash", "salt.man"]);
    expect(index.referenceKeys("salt.man")).toEqual(["Cone", "glaze"]);
    expect([index.referenceType("salt.man"), index.referenceLabel("salt.man")]).toEqual(["manpage", "Salt"]);
  });

  test("a reference lasts as long as a keyword has it", () => {
    const index = kilnIndex();
    index.removeKey("glaze");
    expect(index.references()).toEqual(["salt.man"]);
    index.removeReference("salt.man");
    expect([index.references(), index.keyReferences("Cone")]).toEqual([[], []]);
  });

  test.each([
    ['no keyword "raku"', (index) => index.addReference("url", "raku", "x", "X")],
    ['"salt.man" is a manpage', (index) => index.addReference("url", "bisque", "salt.man", "Other")],
    ['but found "book"', (index) => index.addReference("book", "bisque", "x", "X")],
    ['no reference "x"', (index) => index.referenceLabel("x")],
    ["a url in the other", (index) => index.merge(indexText("k salt.man", "salt.man {url S}"))],
  ])("refuses with %j, and stays as it was", (message, action) => {
    const index = kilnIndex();
    expect(() => action(index)).toThrow(message);
    expect(index.serialize()).toEqual(kilnIndex().serialize());
  });

  test("a merge is the union, with the newer labels", () => {
    const index = kilnIndex();
    index.merge(indexText("glaze tin.man raku salt.man", "salt.man {manpage A} tin.man {manpage Tin}"));
    expect(indexStructure.toTcl(index.serialize())).toBe(
      indexText(
        "bisque {} Cone salt.man glaze {salt.man https://example.org/ash tin.man} raku salt.man",
        "https://example.org/ash {url Ash} salt.man {manpage A} tin.man {manpage Tin}",
      ),
    );
  });

  test("keywords that are numbers, or names of JavaScript's own, keep their dictionary order", () => {
    const index = new IndexContainer();
    for (const key of ["10", "__proto__", "9x", ".a", "2", "constructor"]) index.addKey(key);
    expect(indexStructure.verify(index.serialize())).toBe(true);
    expect(new IndexExporter().exportObject(index, "json")).toContain(
      '{".a":[],"2":[],"9x":[],"10":[],"__proto__":[],"constructor":[]}',
    );
  });
});

describe("serializations", () => {
  test.each([
    [tocStructure, tocs(), () => new TocContainer()],
    [indexStructure, indexes(), () => new IndexContainer()],
  ])("are canonical, and come back from Tcl text, JSON.stringify and a merge (%#)", (structure, serials, create) => {
    fc.assert(
      fc.property(serials, (serial) => {
        const text = structure.toTcl(serial);
        expect([structure.verify(serial), structure.verify(text)]).toEqual([true, true]);
        const container = create();
        container.deserialize(text);
        expect(JSON.stringify(container)).toBe(JSON.stringify(serial));
        expect(structure.toTcl(structure.merge(serial, text))).toBe(text);
      }),
      { seed: 1 },
    );
  });

  test.each([
    [tocStructure, "doctools::toc {label L items {} title T}", '"items" belongs before "label"'],
    [tocStructure, { "doctools::toc": { title: "", label: "", items: [] } }, '"label" belongs before "title"'],
    [tocStructure, tocText("{division {id {} items {} label x}}"), "an empty id"],
    [indexStructure, indexText("k10 {} k9 {}", ""), '"k9" belongs before "k10"'],
    [indexStructure, indexText("k {a b}", "a {url Z} b {url y}"), 'by its label, "b" belongs before "a"'],
    [indexStructure, indexText("k {a a}", "a {url A}"), "listed twice"],
  ])("valid but not canonical: %#", (structure, serial, message) => {
    expect(structure.verify(serial)).toBe(false);
    expect(() => structure.verifyAsCanonical(serial)).toThrow(message);
    expect(structure.verify(structure.canonicalize(serial))).toBe(true);
  });

  const circular = { division: { label: "x", items: [] } };
  circular.division.items.push(circular);

  test.each([
    [tocStructure, "", 'expected exactly one key, "doctools::toc"'],
    [tocStructure, null, "expected a dictionary, but found null"],
    [tocStructure, indexText("", ""), 'but found "doctools::idx"'],
    [tocStructure, "doctools::toc {items {} label L}", 'missing key: "title"'],
    [tocStructure, "doctools::toc {items {} label L title T date D}", 'unknown key "date"'],
    [tocStructure, "doctools::toc {items {} label L label M title T}", '"label" is there twice'],
    [tocStructure, "doctools::toc {items {} label L title}", '"title" has no value'],
    [tocStructure, tocText("{chapter {}}"), 'at doctools::toc/items/0: expected "reference" or "division"'],
    [tocStructure, { "doctools::toc": { items: [], label: 1, title: "" } }, "label: expected text, but found 1"],
    [tocStructure, { "doctools::toc": { items: [circular], label: "", title: "" } }, "deeper than 100 levels"],
    [indexStructure, indexText("k a", ""), '"a" is not among the references'],
    [indexStructure, indexText("", "a {url A}"), 'no keyword has the reference "a"'],
    [indexStructure, indexText("k a", "a url"), "a list of two"],
    [indexStructure, indexText("k a", "a {book A}"), 'but found "book"'],
  ])("invalid: %#", (structure, serial, message) => {
    const error = thrownBy(() => structure.verify(serial));
    expect(error).toBeInstanceOf(SerializationError);
    expect(error.message).toContain(message);
  });

  test("any value is verified or refused, and nothing else is thrown", () => {
    const key = fc.constantFrom("items", "label", "title", "keywords", "references", "reference", "division", "id");
    const content = fc.anything({ key, withMap: true, withBigInt: true, withNullPrototype: true });
    fc.assert(
      fc.property(content, content, (a, b) => {
        const toc = { "doctools::toc": { items: a, label: 0, title: b } };
        const index = { "doctools::idx": { label: 0, keywords: a, references: b, title: "" } };
        expect(() => tocStructure.verify(toc)).toThrow(SerializationError);
        expect(() => indexStructure.verify(index)).toThrow(SerializationError);
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
