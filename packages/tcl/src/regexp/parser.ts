import { literal, SHORTHANDS } from "./characters.ts";
import type { RegExpScanner } from "./scanner.ts";
import type { Boundary, Group, Piece, Repeat } from "./tree.ts";

const MAX_BOUND = 255;
const MAX_DEPTH = 100;

const BOUNDARY_ESCAPES: Readonly<Record<string, Boundary>> = {
  A: "textStart",
  Z: "textEnd",
  m: "wordStart",
  M: "wordEnd",
  y: "wordEdge",
  Y: "notWordEdge",
  "<": "wordStart",
  ">": "wordEnd",
};

type Bounds = Pick<Repeat, "min" | "max" | "preference">;

const character = (set: string): Piece => ({ type: "character", set });
const boundary = (name: Boundary): Piece => ({ type: "boundary", boundary: name });

/** Builds the tree of an expression in any of Tcl's flavors. */
export class RegExpParser {
  groupCount = 0;
  private readonly closedGroups = new Map<number, Group>();
  private depth = 0;
  private lookaheads = 0;

  constructor(private readonly scanner: RegExpScanner) {}

  parse(): Piece {
    const { scanner } = this;
    if (scanner.flavor === "literal") {
      const items: Piece[] = [];
      while (!scanner.isDone) items.push(character(literal(scanner.code())));
      return { type: "sequence", items };
    }
    const tree = this.choice();
    if (!scanner.isDone) scanner.fail('this ")" closes nothing', scanner.at);
    return tree;
  }

  /** Makes a numbered group of what `read` reads. */
  group(read: () => Piece): Group {
    const group: Group = { type: "group", number: ++this.groupCount, body: read() };
    this.closedGroups.set(group.number, group);
    return group;
  }

  private get isBasic(): boolean {
    return this.scanner.flavor === "basic";
  }

  /** A bracket as this flavor writes it. */
  private spelled(bracket: string): string {
    return this.isBasic ? `\\${bracket}` : bracket;
  }

  private choice(): Piece {
    const items = [this.sequence()];
    while (this.scanner.take("|")) items.push(this.sequence());
    return items.length === 1 ? items[0] : { type: "choice", items };
  }

  private atSequenceEnd(): boolean {
    const { scanner } = this;
    scanner.skipComments();
    if (scanner.isDone || (!this.isBasic && scanner.sees("|"))) return true;
    // In an extended expression, a ")" that closes nothing is a plain character.
    return scanner.sees(this.spelled(")")) && (this.depth > 0 || scanner.flavor !== "extended");
  }

  private sequence(): Piece {
    const items: Piece[] = [];
    while (!this.atSequenceEnd()) items.push(this.constraint(items.length === 0) ?? this.quantifiedAtom(items));
    return { type: "sequence", items };
  }

  private constraint(isFirst: boolean): Piece | undefined {
    const { scanner, isBasic } = this;
    const start = scanner.at;
    if ((isFirst || !isBasic) && scanner.take("^")) return boundary(scanner.lineAnchors ? "lineStart" : "start");
    if (scanner.take("$")) {
      if (!isBasic || this.atSequenceEnd()) return boundary(scanner.lineAnchors ? "lineEnd" : "textEnd");
      scanner.at = start;
    }
    const isAdvanced = scanner.flavor === "advanced";
    const named =
      scanner.match(/\[\[:([<>]):\]\]/y) ??
      (isAdvanced ? scanner.match(/\\([AZmMyY])/y) : isBasic && scanner.match(/\\([<>])/y));
    if (named) return boundary(BOUNDARY_ESCAPES[named[1]]);
    const lookahead = isAdvanced && scanner.match(/\(\?([=!])/y);
    if (!lookahead) return undefined;
    this.lookaheads++;
    const body = this.untilClosed(start);
    this.lookaheads--;
    return { type: "lookahead", negated: lookahead[1] === "!", body };
  }

  private untilClosed(open: number): Piece {
    const { scanner } = this;
    if (++this.depth > MAX_DEPTH) scanner.fail(`parentheses nest deeper than ${MAX_DEPTH} levels`, open);
    const body = this.choice();
    if (!scanner.take(this.spelled(")"))) scanner.fail('this "(" is never closed', open);
    this.depth--;
    return body;
  }

  private quantifiedAtom(before: readonly Piece[]): Piece {
    const { scanner } = this;
    const start = scanner.at;
    const opensSequence = before.every((piece) => piece.type === "boundary" && /^(lineS|s)tart$/.test(piece.boundary));
    const isPlainStar = this.isBasic && opensSequence && scanner.sees("*");
    if (!isPlainStar && this.quantifier()) scanner.fail("this quantifier has nothing to repeat", start);
    const body = this.atom();
    scanner.skipComments();
    const bounds = this.quantifier();
    return bounds ? { type: "repeat", body, ...bounds } : body;
  }

  private atom(): Piece {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.flavor === "advanced" && scanner.take("(?:")) return this.untilClosed(start);
    if (scanner.flavor === "advanced" && scanner.sees("(?")) {
      scanner.fail("Tcl has (?: (?= (?! and (?#, and options such as (?i) only at the very start", start);
    }
    if (scanner.take(this.spelled("("))) {
      return this.lookaheads > 0 ? this.untilClosed(start) : this.group(() => this.untilClosed(start));
    }
    if (scanner.take(".")) return character(scanner.allBut(""));
    if (scanner.take("[")) return character(scanner.bracketSet());
    if (!scanner.take("\\")) return character(literal(scanner.code()));
    return this.backReference() ?? this.shorthand() ?? character(literal(scanner.escapedCode()));
  }

  private shorthand(): Piece | undefined {
    const { scanner } = this;
    const letter = scanner.flavor === "advanced" && scanner.match(/[dswDSW]/y)?.[0];
    if (!letter) return undefined;
    const members = SHORTHANDS[letter.toLowerCase()] ?? "";
    return character(letter in SHORTHANDS ? `[${members}]` : scanner.allBut(members));
  }

  private backReference(): Piece | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const digits = scanner.flavor !== "extended" && scanner.match(this.isBasic ? /[1-9]/y : /[1-9]\d*/y)?.[0];
    if (!digits) return undefined;
    if (digits.length > 1 && Number(digits) > this.groupCount) {
      scanner.at = start;
      return undefined;
    }
    if (this.lookaheads > 0) scanner.fail("a lookahead cannot hold a back reference", start - 1);
    const group = this.closedGroups.get(Number(digits));
    if (!group) scanner.fail(`the back reference \\${digits} names no group that has ended`, start - 1);
    return { type: "backReference", group: group as Group };
  }

  private quantifier(): Bounds | undefined {
    const { scanner } = this;
    const sign = scanner.match(this.isBasic ? /\*/y : /[*+?]/y)?.[0];
    const bounds: Bounds | undefined = sign
      ? { min: sign === "+" ? 1 : 0, max: sign === "?" ? 1 : Infinity, preference: "longest" }
      : this.bounds();
    if (bounds && scanner.flavor === "advanced" && scanner.take("?")) bounds.preference &&= "shortest";
    return bounds;
  }

  private bounds(): Bounds | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (!scanner.take(this.spelled("{"))) return undefined;
    const min = this.count() ?? (this.isBasic ? 0 : undefined);
    if (min === undefined) {
      scanner.at = start;
      return undefined;
    }
    const isRange = scanner.take(",");
    const max = isRange ? this.count() : min;
    if (!scanner.take(this.spelled("}"))) scanner.fail("write this bound as {m}, {m,} or {m,n}", start);
    if ((max ?? min) > MAX_BOUND) scanner.fail(`a bound cannot pass ${MAX_BOUND}`, start);
    if (max !== undefined && max < min) scanner.fail("this bound runs backwards", start);
    return { min, max: max ?? Infinity, preference: isRange ? "longest" : undefined };
  }

  private count(): number | undefined {
    const { scanner } = this;
    scanner.skipComments();
    const digits = scanner.match(/\d+/y)?.[0];
    scanner.skipComments();
    return digits ? Number(digits) : undefined;
  }
}
