// Holds the containers and their formats to tcllib's own, where tclsh and tcllib are installed.
import { formatList } from "@tcllib-ts/tcl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { hasTclPackage } from "../../tooling/oracles.mjs";
import {
  ContainerError,
  IndexContainer,
  IndexExporter,
  indexStructure,
  TocContainer,
  TocExporter,
  tocStructure,
} from "../src/containers/index.ts";
import { indexes, tocs } from "./containers-samples.ts";

const hasTcllib = hasTclPackage("doctools::toc 2");
const sampling = (numRuns) => ({ seed: Number(process.env.SEED ?? 6), numRuns });

const name = fc.constantFrom("a", "A", "b 2", "b 10", "7", "é", "{", "x]", '"q', "#", "$;\\");
const word = fc.string({ unit: fc.constantFrom(...'aB1 é/$;[]"#'), maxLength: 5 });

/** Makes the same calls on one of our containers and on one of tcllib's. A call is `[ours, theirs, ...arguments]`. */
function compareCalls(runs, kind, create, structure) {
  const body = `
    package require doctools::${kind} 2
    doctools::${kind} it
    # tcllib gives out the handle of a removed element again, so its handles are renamed to ours.
    proc renamed {words names} {
      lmap word $words {
        if {[dict exists $names $word]} {dict get $names $word} elseif {[string match node* $word]} {list gone} {set word}
      }
    }
    set ours {}
    set log [lmap call $args {
      if {[catch {it {*}[renamed $call [lreverse $ours]]} result]} {
        set result refused
      } elseif {"${kind}" eq "idx"} {
        set result [lsort -dictionary $result]
      } elseif {[string match node* $result]} {
        if {[lindex $call 0] eq "+"} {dict set ours $result node[incr created]}
        set result [renamed $result $ours]
      }
      set result
    }]
    lappend log [it serialize]
    it destroy
    return $log`;
  const scripts = runs.map((calls) => calls.map(([, theirs, ...args]) => `${theirs} ${formatList(args)}`));
  const ours = runs.map((calls) => {
    const container = create();
    const log = calls.map(([method, , ...args]) => {
      try {
        return container[method](...args) ?? "";
      } catch (error) {
        if (error instanceof ContainerError) return "refused";
        throw error;
      }
    });
    return formatList([...log, structure.toTcl(container.serialize())]);
  });
  expect(ours).toEqual(tclResults(body, scripts));
}

const call = (ours, theirs, ...args) => fc.tuple(fc.constant(ours), fc.constant(theirs), ...args);
const runsOf = (...calls) => fc.sample(fc.array(fc.oneof(...calls), { minLength: 60, maxLength: 60 }), sampling(40));

describe.skipIf(!hasTcllib)("tcllib agrees", () => {
  test("on random calls to a table of contents", () => {
    const inner = fc.integer({ min: 1, max: 6 }).map((number) => `node${number}`);
    const handle = fc.oneof(fc.constant("root"), inner);
    const runs = runsOf(
      { arbitrary: call("addReference", "+ reference", handle, name, word, word), weight: 4 },
      { arbitrary: call("addDivision", "+ division", handle, name, word), weight: 4 },
      ...["remove", "up", "next", "prev", "children", "type", "elabel", "document", "description"].map((method) =>
        call(method, method, handle),
      ),
      call("fullLabel", "full-label", inner),
      call("child", "child", handle, name),
      call("element", "element", name, name),
      call("elabel", "elabel", inner, name),
      call("description", "description", handle, word),
      call("document", "document", inner, word),
      call("title", "title", word),
    );
    compareCalls(runs, "toc", () => new TocContainer(), tocStructure);
  });

  test("on random calls to an index", () => {
    const type = fc.constantFrom("url", "manpage", "manpage", "book");
    const label = fc.integer({ min: 0, max: 1e9 }).map(String);
    const runs = runsOf(
      { arbitrary: call("addKey", "key add", name), weight: 4 },
      { arbitrary: call("addReference", "reference add", type, name, name, label), weight: 8 },
      call("removeKey", "key remove", name),
      call("removeReference", "reference remove", name),
      call("keyReferences", "key references", name),
      call("referenceKeys", "reference keys", name),
      call("referenceLabel", "reference label", name),
      call("referenceType", "reference type", name),
      call("keys", "keys"),
      call("references", "references"),
    );
    compareCalls(runs, "idx", () => new IndexContainer(), indexStructure);
  });

  const KINDS = [
    ["toc", tocs(word), tocStructure, TocExporter],
    ["idx", indexes(word), indexStructure, IndexExporter],
  ];

  test.each(KINDS)("that our %s is canonical, and on how to print it", (kind, serials, structure) => {
    const texts = fc.sample(serials, sampling(100)).map(structure.toTcl);
    const body = `
      package require doctools::${kind}::structure
      doctools::${kind}::structure verify-as-canonical {*}$args
      list [doctools::${kind}::structure canonicalize {*}$args] [doctools::${kind}::structure print {*}$args]`;
    const cases = texts.map((text) => [text]);
    expect(texts.map((text) => formatList([text, structure.print(text)]))).toEqual(tclResults(body, cases));
  });

  test.each(KINDS)("on the JSON of a %s, and reads our JSON and markup back", (kind, serials, structure, Exporter) => {
    const samples = fc.sample(serials, sampling(10));
    const exporter = new Exporter({ config: { aligned: true } });
    const body = `
      package require doctools::${kind}::import
      package require doctools::${kind}::export
      if {[info commands in] eq ""} {doctools::${kind}::import in; doctools::${kind}::export out; out config set aligned 1}
      lassign $args markup json
      list [in import text $markup] [out export serial [in import text $json json] json]`;
    const cases = samples.map((serial) => [exporter.exportSerial(serial), exporter.exportSerial(serial, "json")]);
    const ours = samples.map((serial, at) => formatList([structure.toTcl(serial), cases[at][1]]));
    expect(ours).toEqual(tclResults(body, cases));
  });
});
