import type { Budget } from "@tcllib-ts/tcl";
import { PIECE_COST } from "./limits.ts";
import { markupPiece, type Piece, sizeOf, textPiece, type Value } from "./pieces.ts";
import type { Place } from "./source.ts";

// Unicode's planes 4 to 13 are empty, and have more code points than the budget can pay for.
const FIRST_TOKEN = 0x40000;
const TOKEN = /([\u{40000}-\u{dffff}])/u;
const TOKENS = /[\u{40000}-\u{dffff}]/gu;

/** The argument of a command that names something, and is not shown. */
const NAMING_ARGUMENTS: Readonly<Record<string, number>> = {
  image: 0,
  list_begin: 0,
  sectref: 0,
  section: 1,
  subsection: 1,
};

/** Lets markup pass through Tcl's strings: each command stands in as one character, which nothing can cut or quote. */
export class Tokens {
  private readonly pieces: Piece[] = [];
  private readonly numbers = new Map<Piece, number>();

  constructor(private readonly budget: Budget) {}

  get count(): number {
    return this.pieces.length;
  }

  /** How many tokens there were before a piece got its latest. */
  numberOf(piece: Piece): number | undefined {
    return this.numbers.get(piece);
  }

  encode(value: Value): string {
    let text = "";
    for (const piece of value) {
      if (piece.type === "markup") text += this.token(piece);
      else text += piece.value.replace(TOKENS, (character) => this.token(textPiece(character, piece)));
    }
    return text;
  }

  /** The text between the tokens belongs to `place`. */
  decode(text: string, place: Place): Value {
    this.budget.spend(text.length);
    const value: Piece[] = [];
    for (const part of this.cut(text)) {
      if (typeof part !== "string") this.budget.spend(sizeOf([part]));
      value.push(typeof part === "string" ? textPiece(part, place) : part);
    }
    return value;
  }

  /** The pieces that have tokens in a text, each with its token. */
  *piecesIn(text: string): Generator<[Piece, string]> {
    this.budget.spend(text.length / 8);
    for (const [token] of text.matchAll(TOKENS)) {
      this.budget.spend(PIECE_COST / 10);
      const piece = this.pieceOf(token);
      if (piece) yield [piece, token];
    }
  }

  /** Changes the text within each markup command, as tcllib does by changing what the command gave. */
  within(text: string, change: (text: string) => string): string {
    const changed = (piece: Piece): Piece => {
      this.budget.spend(PIECE_COST);
      if (piece.type === "text") return textPiece(change(piece.value), piece);
      const args = piece.args.map((arg, index) => (NAMING_ARGUMENTS[piece.name] === index ? arg : arg.map(changed)));
      return markupPiece(piece.name, args, piece);
    };
    return this.replace(text, (piece, token) => (piece.type === "text" ? token : this.token(changed(piece))));
  }

  /** A text that is the same for the same markup, and sorts as what it marks does. */
  spell(text: string): string {
    const spelled = (piece: Piece): string =>
      piece.type === "text"
        ? piece.value
        : `\x01${piece.name}\x02${piece.args.map((arg) => arg.map(spelled).join("")).join("\x02")}\x03`;
    return this.replace(text, (piece) => {
      this.budget.spend(sizeOf([piece]) / 8);
      const spelling = spelled(piece);
      this.budget.spend(spelling.length);
      return spelling;
    });
  }

  /** A text of another document's, with tokens of ours. */
  adopt(text: string, owner: Tokens): string {
    this.budget.spend(text.length);
    return owner.replace(text, (piece) => this.token(piece));
  }

  private replace(text: string, replacement: (piece: Piece, token: string) => string): string {
    if (this.pieces.length === 0) return text;
    return text.replace(TOKENS, (token) => {
      const piece = this.pieceOf(token);
      return piece ? replacement(piece, token) : token;
    });
  }

  private cut(text: string): (string | Piece)[] {
    // Each cut is paid for first, as there may be millions.
    for (const _ of text.matchAll(TOKENS)) this.budget.spend(PIECE_COST / 2);
    return text
      .split(TOKEN)
      .map((part, index) => (index % 2 ? (this.pieceOf(part) ?? part) : part))
      .filter((part) => part !== "");
  }

  /** A script can spell a token that was never given out. It stays a character. */
  private pieceOf(token: string): Piece | undefined {
    return this.pieces[(token.codePointAt(0) as number) - FIRST_TOKEN];
  }

  private token(piece: Piece): string {
    this.budget.spend(PIECE_COST);
    this.numbers.set(piece, this.pieces.length);
    return String.fromCodePoint(FIRST_TOKEN + this.pieces.push(piece) - 1);
  }
}
