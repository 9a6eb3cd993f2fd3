import { formatList, type Words, worded } from "@tcllib-ts/tcl";
import { MAX_DEPTH } from "../../syntax/limits.ts";
import { ContainerError, quoted } from "../errors.ts";
import type { Datum } from "../serial/datum.ts";
import type { Notation } from "../serial/notation.ts";
import { type Model, type Structure, structureOf } from "../serial/structure.ts";
import type { Verifier } from "../serial/verifier.ts";
import {
  contentOf,
  divisionItem,
  referenceItem,
  TOC_TAG,
  type TocSerial,
  type TocSerialItem,
  tocSerial,
} from "./serial.ts";

export const TOC_MODEL: Model<TocSerial> = {
  kind: "toc",
  read(datum, verifier) {
    const { items, label, title } = verifier.fields(verifier.tagged(datum, [TOC_TAG]).value, [
      "items",
      "label",
      "title",
    ]);
    return tocSerial(label.text(), title.text(), readItems(items, verifier, 0));
  },
  write: writeTagged,
  print: ({ [TOC_TAG]: { label, title, items } }) => [formatList([TOC_TAG, label, title]), ...outline(items, "....")],
  merge: ({ [TOC_TAG]: first }, { [TOC_TAG]: second }) =>
    tocSerial(second.label, second.title, mergeItems(first.items, second.items, [])),
};

/** Verifies, prints and merges serializations of tables of contents. */
export const tocStructure: Structure<TocSerial> = /* @__PURE__ */ structureOf(TOC_MODEL);

export function tooDeep(): Words {
  return worded("limit.divisions")`divisions nest deeper than ${MAX_DEPTH} levels`;
}

export function labelTaken(label: string): Words {
  return worded("serialization.label-taken")`the label ${quoted(label)} is taken by another entry of this division`;
}

function readItems(list: Datum, verifier: Verifier, depth: number): TocSerialItem[] {
  const labels = new Set<string>();
  function unique(datum: Datum): string {
    const label = datum.text();
    if (labels.has(label)) throw datum.fault(labelTaken(label));
    labels.add(label);
    return label;
  }

  return list.list().map((item) => {
    const { key, value } = verifier.tagged(item, ["reference", "division"]);
    if (key === "reference") {
      const { desc, id, label } = verifier.fields(value, ["desc", "id", "label"]);
      return referenceItem(unique(label), id.text(), desc.text());
    }
    if (depth === MAX_DEPTH) throw item.fault(tooDeep());
    const { id, items, label } = verifier.fields(value, ["id", "items", "label"], "id");
    if (id?.text() === "") verifier.notCanonical(id, "an empty id is left out");
    return divisionItem(unique(label), id?.text(), readItems(items, verifier, depth + 1));
  });
}

function writeTagged(tagged: TocSerial | TocSerialItem, notation: Notation): string {
  const [[tag, fields]] = Object.entries<Record<string, string | TocSerialItem[]>>({ ...tagged });
  const entries = Object.entries(fields).map(([key, value]): [string, string] => [
    key,
    typeof value === "string" ? notation.text(value) : notation.list(value.map((item) => writeTagged(item, notation))),
  ]);
  return notation.dictionary([[tag, notation.dictionary(entries)]]);
}

function outline(entries: readonly TocSerialItem[], indent: string): string[] {
  return entries.map(contentOf).flatMap(({ id, label, desc, items = [] }) => {
    const words = [id, label, desc].filter((word) => word !== undefined);
    return [indent + formatList(words), ...outline(items, `${indent}....`)];
  });
}

function mergeItems(first: TocSerialItem[], second: TocSerialItem[], path: readonly string[]): TocSerialItem[] {
  const merged = new Map(first.map((item) => [contentOf(item).label, item]));
  for (const item of second) {
    const { label, id, items } = contentOf(item);
    const old = contentOf(merged.get(label) ?? (items ? divisionItem(label, id, []) : item));
    if (!old.items !== !items) {
      const place = [...path, label].map(quoted).join(" > ");
      throw new ContainerError(`cannot merge: ${place} is a division in one table and a reference in the other`);
    }
    merged.set(
      label,
      items && old.items ? divisionItem(label, id ?? old.id, mergeItems(old.items, items, [...path, label])) : item,
    );
  }
  return [...merged.values()];
}
