import { compareDictionary, formatList, type Words, worded } from "@tcllib-ts/tcl";
import { ContainerError, quoted } from "../errors.ts";
import type { Datum, Entry } from "../serial/datum.ts";
import { type Model, type Structure, structureOf } from "../serial/structure.ts";
import type { Verifier } from "../serial/verifier.ts";
import {
  INDEX_TAG,
  type IndexSerial,
  indexSerial,
  isReferenceType,
  keywordsOf,
  type Reference,
  sortedEntries,
} from "./serial.ts";

export const INDEX_MODEL: Model<IndexSerial> = {
  kind: "index",
  read: readIndex,
  write({ [INDEX_TAG]: { label, keywords, references, title } }, { dictionary, list, text, typedLabel }) {
    const content = dictionary([
      ["label", text(label)],
      ["keywords", dictionary(sortedEntries(keywords).map(([name, ids]) => [name, list(ids.map(text))]))],
      ["references", dictionary(sortedEntries(references).map(([id, pair]) => [id, typedLabel(...pair)]))],
      ["title", text(title)],
    ]);
    return dictionary([[INDEX_TAG, content]]);
  },
  print: (serial) => [
    formatList([INDEX_TAG, serial[INDEX_TAG].label, serial[INDEX_TAG].title]),
    ...keywordsOf(serial).flatMap(({ name, references }) => [
      `....${name}`,
      ...references.map(({ type, label, id }) => `........${formatList([type, label, id])}`),
    ]),
  ],
  merge: mergeIndexes,
};

/** Verifies, prints and merges serializations of keyword indexes. */
export const indexStructure: Structure<IndexSerial> = /* @__PURE__ */ structureOf(INDEX_MODEL);

export function unknownType(type: string): Words {
  const choice = worded("part.either")`${'"manpage"'} or ${'"url"'}`;
  return worded("serialization.mismatch")`expected ${choice}, but found ${quoted(type)}`;
}

function readIndex(datum: Datum, verifier: Verifier): IndexSerial {
  const content = verifier.tagged(datum, [INDEX_TAG]).value;
  const fields = verifier.fields(content, ["label", "keywords", "references", "title"]);
  const declarations = verifier.dictionary(fields.references);
  const references = new Map(declarations.map((entry) => [entry.key, readReference(entry)]));
  const keywords = new Map(
    verifier.dictionary(fields.keywords).map(({ key, value }) => [key, readUses(value, references, verifier)]),
  );
  const used = new Set([...keywords.values()].flatMap((ids) => [...ids]));
  const unused = declarations.find(({ key }) => !used.has(key));
  if (unused)
    throw fields.references.fault(
      worded("serialization.unused-reference")`no keyword has the reference ${quoted(unused.key)}`,
      unused.keySpan,
    );
  return indexSerial(fields.label.text(), fields.title.text(), keywords, references);
}

function readReference({ key, value }: Entry): Reference {
  const parts = value.list();
  if (parts.length !== 2)
    throw value.fault(worded("serialization.reference")`a reference is a list of two: its type and its label`);
  const type = parts[0].text();
  if (!isReferenceType(type)) throw parts[0].fault(unknownType(type));
  return { id: key, type, label: parts[1].text() };
}

function readUses(list: Datum, references: ReadonlyMap<string, Reference>, verifier: Verifier): Set<string> {
  const ids = new Set<string>();
  let previous: Reference | undefined;
  for (const use of list.list()) {
    const id = use.text();
    const reference = references.get(id);
    if (!reference)
      throw use.fault(worded("serialization.unknown-reference")`${quoted(id)} is not among the references`);
    if (ids.has(id)) verifier.notCanonical(use, `${quoted(id)} is listed twice`);
    if (previous && compareDictionary(previous.label, reference.label) > 0) {
      verifier.notCanonical(use, `by its label, ${quoted(id)} belongs before ${quoted(previous.id)}`);
    }
    ids.add(id);
    previous = reference;
  }
  return ids;
}

function mergeIndexes(first: IndexSerial, second: IndexSerial): IndexSerial {
  const keywords = new Map<string, Set<string>>();
  const references = new Map<string, Reference>();
  for (const keyword of [first, second].flatMap(keywordsOf)) {
    const ids = keywords.get(keyword.name) ?? new Set();
    keywords.set(keyword.name, ids);
    for (const reference of keyword.references) {
      const { id, type } = reference;
      if ((references.get(id)?.type ?? type) !== type) {
        throw new ContainerError(`cannot merge: ${quoted(id)} is a manpage in one index and a url in the other`);
      }
      references.set(id, reference);
      ids.add(id);
    }
  }
  return indexSerial(second[INDEX_TAG].label, second[INDEX_TAG].title, keywords, references);
}
