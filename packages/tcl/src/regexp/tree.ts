/** Whether a piece takes as much text as it can, or as little. Most pieces have no wish of their own. */
export type Preference = "longest" | "shortest" | undefined;

export type Boundary =
  "textStart" | "textEnd" | "start" | "lineStart" | "lineEnd" | "wordStart" | "wordEnd" | "wordEdge" | "notWordEdge";

export interface Group {
  type: "group";
  number: number;
  body: Piece;
}

export interface Sequence {
  type: "sequence";
  items: Piece[];
}

export interface Repeat {
  type: "repeat";
  body: Piece;
  min: number;
  max: number;
  preference: Preference;
}

/** A part of a Tcl regular expression. */
export type Piece =
  | Group
  | Sequence
  | Repeat
  /** `set` is the source of a JavaScript expression that matches one character. */
  | { type: "character"; set: string }
  | { type: "boundary"; boundary: Boundary }
  | { type: "lookahead"; negated: boolean; body: Piece }
  | { type: "backReference"; group: Group }
  | { type: "choice"; items: Piece[] };

export function preferenceOf(piece: Piece): Preference {
  switch (piece.type) {
    case "choice":
      return "longest";
    case "group":
      return preferenceOf(piece.body);
    case "repeat":
      return piece.max === 0 ? undefined : (piece.preference ?? preferenceOf(piece.body));
    case "sequence":
      return piece.items.map(preferenceOf).find(Boolean);
    default:
      return undefined;
  }
}

/** Whether a piece or any within it passes a test. Lookaheads are not searched: they take no text. */
export function contains(piece: Piece, test: (piece: Piece) => boolean): boolean {
  if (test(piece)) return true;
  if ("items" in piece) return piece.items.some((item) => contains(item, test));
  return (piece.type === "group" || piece.type === "repeat") && contains(piece.body, test);
}
