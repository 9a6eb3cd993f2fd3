import { TclError } from "./completion.ts";

/** A variable or an element of an array. With neither a value nor elements it is unset, but links to it still hold. */
export interface Slot {
  value?: string;
  elements?: Map<string, Slot>;
  /** The value is known to be a list as Tcl writes it, so that `lappend` need not read it. */
  isList?: boolean;
}

/** A name without the `::` of the global namespace. */
export function unqualified(name: string): string {
  return name.startsWith("::") ? name.replace(/^:+/, "") : name;
}

export function qualifiersOf(name: string): string {
  let end = Math.max(0, name.lastIndexOf("::"));
  while (name[end - 1] === ":") end--;
  return name.slice(0, end);
}

export function tailOf(name: string): string {
  return name.includes("::") ? name.slice(name.lastIndexOf("::") + 2) : name;
}

/** The array's name and the index, if the name is that of an element. */
export function splitName(name: string): [string, string?] {
  const open = name.endsWith(")") ? name.indexOf("(") : -1;
  return open < 0 ? [name] : [name.slice(0, open), name.slice(open + 1, -1)];
}

export const isSet = (slot: Slot | undefined): boolean => slot?.value !== undefined || slot?.elements !== undefined;

function slotIn(slots: Map<string, Slot>, name: string): Slot {
  let slot = slots.get(name);
  if (!slot) {
    slot = { value: undefined, elements: undefined, isList: false };
    slots.set(name, slot);
  }
  return slot;
}

/** The variables of one call of a procedure, or the global ones, among which are those of the namespaces. */
export class Frame {
  readonly slots = new Map<string, Slot>();
  /** The names that stand for other variables. */
  readonly links = new Set<string>();
  readonly global: Frame;
  readonly level: number;

  constructor(
    readonly caller?: Frame,
    /** The command that made the call. */
    readonly words: readonly string[] = [],
    /** Without the `::` at its start. */
    readonly namespace = "",
    readonly isProcedure = caller !== undefined,
  ) {
    this.global = caller?.global ?? this;
    this.level = caller ? caller.level + 1 : 0;
  }

  /** The full name of something in this frame's namespace, without the `::` at its start. */
  qualify(name: string): string {
    return this.namespace === "" || name.startsWith("::") ? unqualified(name) : `${this.namespace}::${name}`;
  }

  find(name: string): Slot | undefined {
    const [base, index] = splitName(name);
    const slot = this.holderOf(base).slots.get(this.keyOf(base));
    return index === undefined ? slot : slot?.elements?.get(index);
  }

  /** Like {@link find}, but makes what is missing. */
  reach(name: string): Slot {
    const [base, index] = splitName(name);
    const slot = slotIn(this.holderOf(base).slots, this.keyOf(base));
    if (index === undefined) return slot;
    if (slot.value !== undefined) throw new TclError(`can't set "${name}": variable isn't array`);
    slot.elements ??= new Map();
    return slotIn(slot.elements, index);
  }

  /** Makes a name stand for another variable. */
  link(name: string, slot: Slot): void {
    this.links.add(name);
    this.holderOf(name).slots.set(this.keyOf(name), slot);
  }

  /** The error for a name that has no value. */
  missing(verb: string, name: string): TclError {
    const [base, index] = splitName(name);
    const slot = this.find(base);
    let cause = "no such variable";
    if (slot?.elements) cause = index === undefined ? "variable is array" : "no such element in array";
    else if (isSet(slot)) cause = "variable isn't array";
    return new TclError(`can't ${verb} "${name}": ${cause}`, isSet(slot) ? undefined : "variable", name);
  }

  private holderOf(name: string): Frame {
    return this.isProcedure && !name.includes("::") ? this : this.global;
  }

  /** As in Tcl 8, a global variable is meant if the namespace has none of that name. */
  private keyOf(name: string): string {
    if (this.namespace === "" || this.holderOf(name) === this) return unqualified(name);
    const { slots } = this.global;
    return !slots.has(this.qualify(name)) && isSet(slots.get(name)) ? name : this.qualify(name);
  }
}
