import { formatList, parseList } from "@tcllib-ts/tcl";
import { type Piece, textPiece, type Value } from "./pieces.ts";
import type { Place } from "./source.ts";

// Two of Unicode's noncharacters fence the number of a piece.
const STAND_IN = /\ufdd0(\d+)\ufdd1/;
const FENCES = /([\ufdd0\ufdd1])/;

/** Lets Tcl's list and string operations work on values with markup in them, each command standing in as a token. */
export class Tokens {
  private readonly pieces: Piece[] = [];

  constructor(private readonly place: Place) {}

  encode(value: Value): string {
    return value.map((piece) => (piece.type === "markup" ? this.token(piece) : this.encodeText(piece.value))).join("");
  }

  decode(text: string): Value {
    // A backslash sequence in a list can spell a token that was never given out.
    return text
      .split(STAND_IN)
      .flatMap((part, index) =>
        index % 2 ? (this.pieces[Number(part)] ?? []) : part ? textPiece(part, this.place) : [],
      );
  }

  private encodeText(text: string): string {
    return text
      .split(FENCES)
      .map((part, index) => (index % 2 ? this.token(textPiece(part, this.place)) : part))
      .join("");
  }

  private token(piece: Piece): string {
    return `\ufdd0${this.pieces.push(piece) - 1}\ufdd1`;
  }
}

export function splitValue(value: Value, place: Place): Value[] {
  const tokens = new Tokens(place);
  return parseList(tokens.encode(value)).map((element) => tokens.decode(element));
}

export function listValue(values: readonly Value[], place: Place): Value {
  const tokens = new Tokens(place);
  return tokens.decode(formatList(values.map((value) => tokens.encode(value))));
}

export function concatValue(values: readonly Value[], place: Place): Value {
  const trimmed = values.map((value) => trimValue(value, WHITE_SPACE, "trim")).filter((value) => value.length > 0);
  return joinValue(trimmed, [textPiece(" ", place)]);
}

export function joinValue(values: readonly Value[], separator: Value): Value {
  return values.flatMap((value, index) => (index > 0 ? [...separator, ...value] : value));
}

export const WHITE_SPACE = " \t\n\r\v\f";
export const TRIMS = ["trim", "trimleft", "trimright"];

/** `side` is one of {@link TRIMS}. */
export function trimValue(value: Value, characters: string, side: string): Value {
  const unwanted = new Set(characters);
  const trimStart = (pieces: Value, backwards: boolean): Piece[] => {
    for (const [index, piece] of pieces.entries()) {
      if (piece.type === "markup") return pieces.slice(index);
      const letters = [...piece.value];
      const kept = backwards
        ? letters.slice(0, letters.findLastIndex((letter) => !unwanted.has(letter)) + 1)
        : letters.slice(letters.findIndex((letter) => !unwanted.has(letter)) >>> 0);
      if (kept.length > 0) return [textPiece(kept.join(""), piece), ...pieces.slice(index + 1)];
    }
    return [];
  };
  const left = side === "trimright" ? value : trimStart(value, false);
  return side === "trimleft" ? left : trimStart(left.toReversed(), true).reverse();
}
