import type { Words } from "@tcllib-ts/tcl";
import { abridge } from "../syntax/messages.ts";

/** A container cannot do what it is asked, or two cannot be merged. Nothing has been changed. */
export class ContainerError extends Error {
  override readonly name = "ContainerError";
}

/** The reason of each, in the form that can be translated. */
export const wordsOfFault = /* @__PURE__ */ new WeakMap<SerializationError, Words>();

/** A value is no serialization of a table of contents or an index. */
export class SerializationError extends Error {
  override readonly name = "SerializationError";
  /** The cause, without the place. */
  readonly reason: string;

  /** @internal */
  constructor(
    words: Words,
    /** The keys and list positions that lead to the fault. */
    readonly path: readonly (string | number)[],
    /** Where the fault is, as offsets, if the serialization is a text. */
    readonly span?: { start: number; end: number },
  ) {
    super(`error in serialization${path.length > 0 ? ` at ${path.map(showStep).join("/")}` : ""}: ${words}`);
    this.reason = String(words);
    wordsOfFault.set(this, words);
  }
}

function showStep(step: string | number): string {
  return typeof step === "number" || /^[\w:.-]{1,60}$/.test(step) ? String(step) : quoted(step);
}

/** A user's text in a message. */
export function quoted(text: string): string {
  return `"${abridge(String(text)).replace(/\p{Cc}/gu, "\ufffd")}"`;
}

/** JavaScript callers have no compiler to tell them of a missing argument. */
export function requireText(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  throw new TypeError(`${what} must be a string, but is ${value === null ? "null" : typeof value}`);
}
