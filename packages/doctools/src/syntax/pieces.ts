import type { Span } from "@tcllib-ts/tcl";
import { PIECE_COST } from "./limits.ts";
import type { Place, Source } from "./source.ts";

/** What evaluating a document gives: text, and markup commands with their arguments worked out. */
export type Piece = TextPiece | Markup;

/** The value of a word, a variable or a command. */
export type Value = readonly Piece[];

export interface TextPiece extends Place {
  type: "text";
  value: string;
  /** Written outside any brackets. */
  plain: boolean;
}

export interface Markup extends Place {
  type: "markup";
  name: string;
  args: readonly Value[];
  /** Kept, because a variable used twice shares its pieces: counting again could take for ever. */
  size: number;
  depth: number;
  /** Made between `[example_begin]` and `[example_end]`, as opposed to brought there by a variable. */
  isFromExample?: boolean;
  /** Information that `[vset]` was given. As in tcllib it takes effect there, if it can, and then not again. */
  isStored?: boolean;
}

export function textPiece(value: string, { source, start, end }: Place, plain = false): TextPiece {
  return { type: "text", value, plain, source, start, end };
}

/** The text between the commands of a file. */
export function plainPiece(source: Source, { start, end }: Span): TextPiece {
  return { type: "text", value: source.lines.text.slice(start, end), plain: true, source, start, end };
}

export function markupPiece(name: string, args: readonly Value[], { source, start, end }: Place): Markup {
  let size = PIECE_COST;
  let depth = 0;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    for (let at = 0; at < arg.length; at++) {
      const piece = arg[at];
      size += piece.type === "text" ? piece.value.length + PIECE_COST : piece.size;
      if (piece.type === "markup" && piece.depth > depth) depth = piece.depth;
    }
  }
  return { type: "markup", name, args, size, depth: depth + 1, source, start, end };
}

function sizeOfPiece(piece: Piece): number {
  return piece.type === "text" ? piece.value.length + PIECE_COST : piece.size;
}

export function sizeOf(value: Value): number {
  return value.reduce((size, piece) => size + sizeOfPiece(piece), 0);
}

/** Loops here count, since `for…of` makes an object for each step until V8 has optimized it, and a run is short. */
export function appendAll(pieces: Piece[], more: Value): void {
  for (let index = 0; index < more.length; index++) pieces.push(more[index]);
}

/** A value where only plain text can stand, such as a name: markup gives way to the text that it marks. */
export function textOf(value: Value = []): string {
  if (value.length === 1 && value[0].type === "text") return value[0].value;
  let text = "";
  for (const piece of value) {
    if (piece.type === "text") text += piece.value;
    else if (piece.name !== "comment") text += textOf(piece.args[0]);
  }
  return text;
}

/** Tcl's white space; a no-break space is text. */
export const NOT_BLANK = /[^ \t\n\r\v\f]/;

export function isBlank(piece: Piece): boolean {
  return piece.type === "text" ? !NOT_BLANK.test(piece.value) : piece.name === "comment";
}

/** The first visible line of a text, or the whole of a command. */
export function visiblePlace(piece: Piece): Place {
  if (piece.type === "markup" || !piece.plain) return piece;
  const start = Math.max(0, piece.value.search(NOT_BLANK));
  const lineEnd = piece.value.indexOf("\n", start);
  const end = lineEnd < 0 ? piece.end : piece.start + lineEnd;
  return {
    source: piece.source,
    start: piece.start + start,
    end,
    follows: piece.start > 0 ? piece.start - 1 : undefined,
  };
}
