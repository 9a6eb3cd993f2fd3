import { MAX_DEPTH } from "../../syntax/limits.ts";
import { Container } from "../container.ts";
import { ContainerError, quoted, requireText } from "../errors.ts";
import { labelTaken, TOC_MODEL, tooDeep } from "./model.ts";
import {
  contentOf,
  divisionItem,
  referenceItem,
  TOC_TAG,
  type TocSerial,
  type TocSerialItem,
  tocSerial,
} from "./serial.ts";

interface Element {
  handle: string;
  label: string;
  document: string;
  description: string;
  depth: number;
  parent?: Division;
  // Siblings are linked, so that a step or a removal takes the same time in a division of any size.
  previous?: Element;
  next?: Element;
  byLabel?: Map<string, Element>;
}

interface Division extends Element {
  byLabel: Map<string, Element>;
  last?: Element;
}

/**
 * A table of contents that a program can change: tcllib's `doctools::toc`, version 2.
 * Its elements are reached by handles, starting from `element()`, the root. A fault throws a `ContainerError`.
 * @example
 * import { TocContainer } from "tcllib-ts/doctools";
 * const toc = new TocContainer();
 * const glazes = toc.addDivision(toc.element(), "Glazes");
 * console.log(toc.fullLabel(toc.addReference(glazes, "ash", "ash.man", "Wood ash"))); // => [ 'Glazes', 'ash' ]
 */
export class TocContainer extends Container<TocSerial> {
  private readonly root: Division = {
    handle: "root",
    label: "",
    document: "",
    description: "",
    depth: 0,
    byLabel: new Map(),
  };
  private readonly elements = new Map<string, Element>([[this.root.handle, this.root]]);
  private created = 0;

  constructor() {
    super(TOC_MODEL);
  }

  /** Adds an entry for a document to the end of a division, and returns its handle. tcllib's `+ reference`. */
  addReference(division: string, label: string, document: string, description: string): string {
    const parent = this.findDivision(division);
    requireFreeLabel(parent, label);
    requireDocument(label, document);
    requireText(description, "the description");
    return Object.assign(this.append(parent, label, false), { document, description }).handle;
  }

  /** Adds an empty division to the end of another, and returns its handle. tcllib's `+ division`. */
  addDivision(division: string, label: string, document = ""): string {
    const parent = this.findDivision(division);
    requireFreeLabel(parent, label);
    requireText(document, "the document");
    if (parent.depth === MAX_DEPTH) throw new ContainerError(String(tooDeep()));
    return Object.assign(this.append(parent, label, true), { document }).handle;
  }

  /** Removes an element and all that is in it. */
  remove(handle: string): void {
    const element = this.find(handle);
    const { parent, previous, next } = element;
    if (!parent) throw new ContainerError("the root cannot be removed, only its children");
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    else parent.last = previous;
    parent.byLabel.delete(element.label);
    this.forget(element);
  }

  /** The division that holds an element; `""` for the root. */
  up(handle: string): string {
    return this.find(handle).parent?.handle ?? "";
  }

  /** The next element of the same division, or else the division; `""` for the root. */
  next(handle: string): string {
    return this.find(handle).next?.handle ?? this.up(handle);
  }

  /** The previous element of the same division, or else the division; `""` for the root. */
  prev(handle: string): string {
    return this.find(handle).previous?.handle ?? this.up(handle);
  }

  /** The element that the labels lead to, starting from a division. */
  child(division: string, ...labels: string[]): string {
    let element = this.find(division);
    for (const label of labels) {
      const child = this.findDivision(element.handle).byLabel.get(label);
      if (!child) throw new ContainerError(`${describe(element)} has no entry labelled ${quoted(label)}`);
      element = child;
    }
    return element.handle;
  }

  /** The element that the labels lead to, starting from the root; the root itself if there are none. */
  element(...labels: string[]): string {
    return this.child(this.root.handle, ...labels);
  }

  /** The elements of a division, first to last. */
  children(division: string): string[] {
    return childrenOf(this.findDivision(division)).map(({ handle }) => handle);
  }

  /** The root counts as a division. */
  type(handle: string): "reference" | "division" {
    return isDivision(this.find(handle)) ? "division" : "reference";
  }

  /** The labels that `element` takes to find this element. tcllib's `full-label`. */
  fullLabel(handle: string): string[] {
    return labelsOf(this.find(handle));
  }

  /** An element's label, after setting it if `label` is given. That of the root is the label of the whole. */
  elabel(handle: string, label?: string): string {
    const element = this.find(handle);
    const { parent } = element;
    if (!parent) return this.label(label);
    if (label !== undefined && label !== element.label) {
      requireFreeLabel(parent, label);
      parent.byLabel.delete(element.label);
      parent.byLabel.set(label, element);
      element.label = label;
    }
    return element.label;
  }

  /** A reference's description, after setting it if `description` is given. */
  description(reference: string, description?: string): string {
    const element = this.find(reference);
    if (isDivision(element)) throw new ContainerError(`${describe(element)} is a division, so it has no description`);
    if (description !== undefined) element.description = requireText(description, "the description");
    return element.description;
  }

  /** An element's document, after setting it if `document` is given. Only a division can have `""`, for none. */
  document(handle: string, document?: string): string {
    const element = this.find(handle);
    if (document === undefined) return element.document;
    if (!isDivision(element)) requireDocument(element.label, document);
    if (!element.parent && document !== "") throw new ContainerError("the root cannot refer to a document");
    element.document = requireText(document, "the document");
    return document;
  }

  /** @internal */
  protected snapshot(): TocSerial {
    return tocSerial(this.label(), this.title(), itemsOf(this.root));
  }

  /** @internal */
  protected load({ [TOC_TAG]: { label, title, items } }: TocSerial, isExtension: boolean): void {
    requireDocuments(items);
    if (!isExtension) for (const handle of this.children(this.root.handle)) this.remove(handle);
    this.graft(this.root, items);
    this.label(label);
    this.title(title);
  }

  /** Elements that are there already keep their handles. */
  private graft(division: Division, entries: readonly TocSerialItem[]): void {
    for (const { label, id = "", desc = "", items } of entries.map(contentOf)) {
      const element = division.byLabel.get(label) ?? this.append(division, label, items !== undefined);
      element.document = id;
      element.description = desc;
      if (items && isDivision(element)) this.graft(element, items);
    }
  }

  private append(parent: Division, label: string, holdsOthers: boolean): Element {
    const element: Element = {
      handle: `node${++this.created}`,
      label,
      document: "",
      description: "",
      depth: parent.depth + 1,
      parent,
      previous: parent.last,
      byLabel: holdsOthers ? new Map() : undefined,
    };
    if (parent.last) parent.last.next = element;
    parent.last = element;
    parent.byLabel.set(label, element);
    this.elements.set(element.handle, element);
    return element;
  }

  private forget(element: Element): void {
    this.elements.delete(element.handle);
    for (const child of element.byLabel?.values() ?? []) this.forget(child);
  }

  private find(handle: string): Element {
    const element = this.elements.get(handle);
    if (element) return element;
    throw new ContainerError(`${quoted(handle)} is no handle of this table; element(...labels) gives one`);
  }

  private findDivision(handle: string): Division {
    const element = this.find(handle);
    if (isDivision(element)) return element;
    throw new ContainerError(`${describe(element)} is a reference, so it holds no entries`);
  }
}

function isDivision(element: Element): element is Division {
  return element.byLabel !== undefined;
}

function childrenOf(division: Division): Element[] {
  const children: Element[] = [];
  for (let child = division.last; child; child = child.previous) children.push(child);
  return children.reverse();
}

function itemsOf(division: Division): TocSerialItem[] {
  return childrenOf(division).map((child) =>
    isDivision(child)
      ? divisionItem(child.label, child.document, itemsOf(child))
      : referenceItem(child.label, child.document, child.description),
  );
}

function labelsOf({ parent, label }: Element): string[] {
  return parent ? [...labelsOf(parent), label] : [];
}

function describe(element: Element): string {
  return labelsOf(element).map(quoted).join(" > ") || "the root";
}

function requireFreeLabel(division: Division, label: string): void {
  if (division.byLabel.has(requireText(label, "the label"))) throw new ContainerError(String(labelTaken(label)));
}

function requireDocument(label: string, document: string): void {
  if (requireText(document, "the document") === "")
    throw new ContainerError(`the reference ${quoted(label)} needs a document`);
}

function requireDocuments(entries: readonly TocSerialItem[]): void {
  for (const { label, id = "", items } of entries.map(contentOf)) {
    if (items) requireDocuments(items);
    else requireDocument(label, id);
  }
}
