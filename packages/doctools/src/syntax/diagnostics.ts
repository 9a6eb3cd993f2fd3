import { type Words, worded } from "@tcllib-ts/tcl";
import type { Position } from "unist";
import type { VFile } from "vfile";
import { MAX_MESSAGES } from "./limits.ts";
import { type DocumentMessage, wordsOfMessage } from "./messages.ts";
import { type Located, type Place, placeOfPosition, positionOf, type Source } from "./source.ts";

/** Thrown, after its message is recorded, when a limit makes going on pointless. */
export class Refusal extends Error {}

const byFile = new WeakMap<VFile, Diagnostics>();

/** Records a document's faults as messages of its vfile. */
export class Diagnostics {
  readonly sources = new Map<string, Source>();
  private readonly seen = new Set<string>();

  private constructor(private readonly file: VFile) {}

  static of(file: VFile): Diagnostics {
    const diagnostics = byFile.get(file) ?? new Diagnostics(file);
    byFile.set(file, diagnostics);
    return diagnostics;
  }

  /** Keeps a source, so that later messages about its nodes can quote it. */
  remember(source: Source): void {
    this.sources.set(source.name, source);
  }

  error(place: Place, rule: string, reason: Words, hint?: Words): void {
    this.add(place, rule, reason, hint, true);
  }

  warn(place: Place, rule: string, reason: Words, hint?: Words): void {
    this.add(place, rule, reason, hint, false);
  }

  refuse(place: Place, rule: string, reason: Words, hint?: Words): never {
    this.error(place, rule, reason, hint);
    throw new Refusal();
  }

  warnAtNode(node: Located, rule: string, reason: string, hint?: string): void {
    const source = this.sources.get(node.file ?? "");
    if (source && node.position) this.warn(placeOfPosition(source, node.position), rule, reason, hint);
    else this.message(reason, rule, node.file, node.position).note = hint;
  }

  private message(reason: string, ruleId: string, file: string | undefined, place?: Position): DocumentMessage {
    const message = this.file.message(reason, { place, ruleId, source: "doctools" });
    const { path } = this.file;
    // vfile names a message after the document, but the fault may be in a file that it includes.
    if (file && file !== path) message.name = `${file}:${message.name.slice(path ? path.length + 1 : 0)}`;
    message.file = file ?? message.file;
    return message;
  }

  private add(place: Place, ruleId: string, reason: Words, hint: Words | undefined, fatal: boolean): void {
    const { messages } = this.file;
    // Past the limit, a first error still gets in: warnings must not hide that the document failed.
    if (messages.length > MAX_MESSAGES && (!fatal || this.seen.has("error"))) return;
    const key = `${place.source.name}:${place.start}:${reason}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (fatal) this.seen.add("error");

    const message = this.message(String(reason), ruleId, place.source.name, positionOf(place));
    message.fatal = fatal;
    message.note = hint?.toString();
    wordsOfMessage.set(message, { reason, hint });
    message.sourceLine = place.source.lines.line(message.line ?? 1);
    if (place.follows !== undefined) {
      const { line, column } = place.source.lines.point(place.follows);
      if (line !== message.line) message.follows = `${place.source.name}:${line}:${column}`;
    }
    message.includedFrom = [];
    for (let at = place.source.includedAt; at; at = at.source.includedAt) {
      message.includedFrom.push(`${at.source.name}:${positionOf(at).start.line}`);
    }
    if (messages.length === MAX_MESSAGES) {
      this.warn(
        place,
        "limit",
        worded("limit.messages")`after ${MAX_MESSAGES} messages, the rest of this document's are left out`,
      );
    }
  }
}
