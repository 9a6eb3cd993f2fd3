import { type Span, type Words, worded } from "@tcllib-ts/tcl";
import { SerializationError } from "../errors.ts";

export interface Entry {
  key: string;
  value: Datum;
  /** Where the key stands, in a text. */
  keySpan?: Span;
}

/** How a value is reached: from which other, by which key or position. */
export interface Way {
  parent: Datum;
  step: string | number;
}

export type Shape = "text" | "a list" | "a dictionary";

export function shapeInWords(shape: Shape): Words {
  if (shape === "text") return worded("part.text")`text`;
  return shape === "a list" ? worded("part.list")`a list` : worded("part.dictionary")`a dictionary`;
}

/** A part of a serialization that is not yet checked. One verifier thus reads Tcl text, JSON and plain objects. */
export abstract class Datum {
  constructor(
    private readonly way?: Way,
    readonly span?: Span,
  ) {}

  abstract text(): string;
  abstract list(): Datum[];
  /** In the order written, repeated keys included. */
  abstract entries(): Entry[];

  /** Whether the place of a key among the entries is its writer's choice. */
  keepsPlaceOf(_key: string): boolean {
    return true;
  }

  fault(reason: Words, span = this.span): SerializationError {
    const path: (string | number)[] = [];
    for (let way = this.way; way; way = way.parent.way) path.unshift(way.step);
    return new SerializationError(reason, path, span && { start: span.start, end: span.end });
  }

  protected mismatch(wanted: Shape, found: Words): SerializationError {
    return this.fault(worded("serialization.mismatch")`expected ${shapeInWords(wanted)}, but found ${found}`);
  }
}
