import type { Words } from "@tcllib-ts/tcl";
import { Datum, type Entry, shapeInWords, type Way } from "./datum.ts";

const ARRAY_INDEX = /^(?:0|[1-9]\d{0,9})$/;

/** A serialization made of strings, arrays and plain objects. */
export class PlainDatum extends Datum {
  constructor(
    private readonly value: unknown,
    way?: Way,
  ) {
    super(way);
  }

  text(): string {
    if (typeof this.value === "string") return this.value;
    throw this.mismatch("text", inWords(describe(this.value)));
  }

  list(): Datum[] {
    if (!Array.isArray(this.value)) throw this.mismatch("a list", inWords(describe(this.value)));
    return Array.from(this.value, (item, step) => new PlainDatum(item, { parent: this, step }));
  }

  entries(): Entry[] {
    if (describe(this.value) !== "a dictionary") throw this.mismatch("a dictionary", inWords(describe(this.value)));
    return Object.entries(this.value as object)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => ({ key, value: new PlainDatum(value, { parent: this, step: key }) }));
  }

  /** JavaScript lists the keys that are whole numbers first, however an object was built. */
  override keepsPlaceOf(key: string): boolean {
    return !ARRAY_INDEX.test(key);
  }
}

function inWords(found: string): Words {
  return found === "text" || found === "a list" || found === "a dictionary" ? shapeInWords(found) : found;
}

function describe(value: unknown): string {
  if (typeof value === "string") return "text";
  if (Array.isArray(value)) return "a list";
  if (typeof value !== "object" || value === null) return typeof value === "function" ? "a function" : String(value);
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return tag === "Object" ? "a dictionary" : tag;
}
