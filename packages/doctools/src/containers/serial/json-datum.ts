import { type Span, type Words, worded } from "@tcllib-ts/tcl";
import { MAX_DEPTH } from "../../syntax/limits.ts";
import { SerializationError } from "../errors.ts";
import { Datum, type Entry, type Shape, shapeInWords, type Way } from "./datum.ts";
import { parse } from "./json.generated.js";

type Scalar = Span & { type: "string" | "number" | "literal"; value: string };
type Node = Scalar | (Span & ({ type: "array"; value: Node[] } | { type: "object"; value: [Scalar, Node][] }));

/** A division takes three levels, so the limit on divisions is met first, and gives the clearer message. */
const MAX_JSON_DEPTH = 4 * MAX_DEPTH;

/** A serialization in JSON. As in tcllib, a number may stand for text, and any empty value for an empty collection. */
export class JsonDatum extends Datum {
  private constructor(
    private readonly node: Node,
    way?: Way,
  ) {
    super(way, node);
  }

  static of(text: string): JsonDatum {
    const refuse = (reason: Words, start: number): never => {
      throw new SerializationError(reason, [], { start, end: Math.min(start + 1, text.length) });
    };
    return new JsonDatum(parse(text, { maxDepth: MAX_JSON_DEPTH, refuse, worded }) as Node);
  }

  text(): string {
    const { node } = this;
    if (node.type === "string" || node.type === "number") return node.value;
    throw this.wrongShape("text");
  }

  list(): Datum[] {
    const { node } = this;
    if (node.value.length === 0) return [];
    if (node.type !== "array") throw this.wrongShape("a list");
    return node.value.map((item, step) => new JsonDatum(item, { parent: this, step }));
  }

  entries(): Entry[] {
    const { node } = this;
    if (node.value.length === 0) return [];
    if (node.type !== "object") throw this.wrongShape("a dictionary");
    return node.value.map(([key, value]) => ({
      key: key.value,
      keySpan: key,
      value: new JsonDatum(value, { parent: this, step: key.value }),
    }));
  }

  private wrongShape(wanted: Shape): SerializationError {
    const { node } = this;
    if (node.type === "array" || node.type === "object")
      return this.mismatch(wanted, shapeInWords(node.type === "array" ? "a list" : "a dictionary"));
    return this.mismatch(wanted, node.type === "string" ? shapeInWords("text") : node.value);
  }
}
