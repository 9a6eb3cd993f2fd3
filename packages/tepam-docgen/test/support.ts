import { readFileSync } from "node:fs";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { hasTclPackage } from "../../tooling/oracles.mjs";

export const kiln = readFileSync(new URL("kiln.tcl", import.meta.url), "utf8");
export const hasTcllib = hasTclPackage("tepam::doc_gen");
export const words = (text) => text.split(/\s+/).filter(Boolean);

/** The text of an HTML document. */
export function htmlText(html) {
  const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"' };
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);|&\w+;/g, (entity, code) => (code ? String.fromCodePoint(code) : (entities[entity] ?? entity)));
}

/** Has tcllib's doctools turn pages into HTML. An invalid page gives null. */
export function tcllibHtml(pages) {
  const body = `package require doctools
    if {[info commands ::pages] eq ""} {doctools::new ::pages -format html}
    regsub {(?s)^.*?<body>} [::pages format [lindex $args 0]] {}`;
  return tclResults(
    body,
    pages.map((page) => [page]),
  );
}
