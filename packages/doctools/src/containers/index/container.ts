import { compareDictionary } from "@tcllib-ts/tcl";
import { Container } from "../container.ts";
import { ContainerError, quoted, requireText } from "../errors.ts";
import { INDEX_MODEL, unknownType } from "./model.ts";
import {
  INDEX_TAG,
  type IndexSerial,
  indexSerial,
  isReferenceType,
  keywordsOf,
  type Reference,
  type ReferenceType,
} from "./serial.ts";

interface FiledReference extends Reference {
  keys: Set<string>;
}

const sorted = (names: Iterable<string>): string[] => [...names].sort(compareDictionary);

/**
 * A keyword index that a program can change: tcllib's `doctools::idx`, version 2.
 * Lists of names come in dictionary order. A fault throws a `ContainerError`.
 * @example
 * import { IndexContainer } from "tcllib-ts/doctools";
 * const index = new IndexContainer();
 * index.addKey("glaze");
 * index.addReference("manpage", "glaze", "ash.man", "Wood ash");
 * console.log(index.keyReferences("glaze")); // => [ 'ash.man' ]
 */
export class IndexContainer extends Container<IndexSerial> {
  private readonly idsByKey = new Map<string, Set<string>>();
  private readonly referencesById = new Map<string, FiledReference>();

  constructor() {
    super(INDEX_MODEL);
  }

  /** Adds a keyword, unless it is there. tcllib's `key add`. */
  addKey(key: string): void {
    if (!this.idsByKey.has(requireText(key, "the keyword"))) this.idsByKey.set(key, new Set());
  }

  /** Removes a keyword, if it is there, and the references that no other keyword has. tcllib's `key remove`. */
  removeKey(key: string): void {
    for (const id of this.idsByKey.get(key) ?? []) {
      const { keys } = this.findReference(id);
      keys.delete(key);
      if (keys.size === 0) this.referencesById.delete(id);
    }
    this.idsByKey.delete(key);
  }

  /** The names of a keyword's references. tcllib's `key references`. */
  keyReferences(key: string): string[] {
    return sorted(this.findKey(key));
  }

  /** All keywords. */
  keys(): string[] {
    return sorted(this.idsByKey.keys());
  }

  /**
   * Files a reference under a keyword that is there already. A reference that is known takes the new label,
   * under all its keywords, but cannot change its type. tcllib's `reference add`.
   */
  addReference(type: ReferenceType, key: string, name: string, label: string): void {
    if (!isReferenceType(type)) throw new ContainerError(String(unknownType(type)));
    const ids = this.findKey(key);
    requireText(name, "the name");
    requireText(label, "the label");
    const reference = this.referencesById.get(name) ?? { id: name, type, label, keys: new Set() };
    if (reference.type !== type) {
      throw new ContainerError(`${quoted(name)} is a ${reference.type}; remove it before adding it as a ${type}`);
    }
    reference.label = label;
    reference.keys.add(key);
    this.referencesById.set(name, reference);
    ids.add(name);
  }

  /** Removes a reference from all its keywords, if it is there. tcllib's `reference remove`. */
  removeReference(name: string): void {
    for (const key of this.referencesById.get(name)?.keys ?? []) this.findKey(key).delete(name);
    this.referencesById.delete(name);
  }

  /** The text that is shown for a reference. tcllib's `reference label`. */
  referenceLabel(name: string): string {
    return this.findReference(name).label;
  }

  /** The keywords that have a reference. tcllib's `reference keys`. */
  referenceKeys(name: string): string[] {
    return sorted(this.findReference(name).keys);
  }

  /** Whether a reference's name is symbolic or an address. tcllib's `reference type`. */
  referenceType(name: string): ReferenceType {
    return this.findReference(name).type;
  }

  /** The names of all references. */
  references(): string[] {
    return sorted(this.referencesById.keys());
  }

  /** @internal */
  protected snapshot(): IndexSerial {
    return indexSerial(this.label(), this.title(), this.idsByKey, this.referencesById);
  }

  /** @internal */
  protected load(serial: IndexSerial): void {
    this.idsByKey.clear();
    this.referencesById.clear();
    for (const { name, references } of keywordsOf(serial)) {
      this.addKey(name);
      for (const { type, id, label } of references) this.addReference(type, name, id, label);
    }
    this.label(serial[INDEX_TAG].label);
    this.title(serial[INDEX_TAG].title);
  }

  private findKey(key: string): Set<string> {
    const ids = this.idsByKey.get(key);
    if (ids) return ids;
    throw new ContainerError(`the index has no keyword ${quoted(key)}`);
  }

  private findReference(name: string): FiledReference {
    const reference = this.referencesById.get(name);
    if (reference) return reference;
    throw new ContainerError(`the index has no reference ${quoted(name)}`);
  }
}
