import type { Meter } from "../meter.ts";
import type { Span } from "../script/tree.ts";
import { Automaton, type Subject } from "./automaton.ts";
import { contains, type Piece, preferenceOf, type Repeat, type Sequence } from "./tree.ts";

const isTracked = (piece: Piece): boolean => piece.type === "group" || piece.type === "backReference";
const prefers = (piece: Piece, wish: string): boolean => contains(piece, (part) => preferenceOf(part) === wish);
const sequence = (items: Piece[]): Sequence => ({ type: "sequence", items });

export function hasBackReference(piece: Piece): boolean {
  return contains(piece, ({ type }) => type === "backReference");
}

/** `{1,1}` changes the preference of what is around a piece, but not how much the piece takes itself. */
function bare(piece: Piece): Piece {
  return piece.type === "repeat" && piece.min === 1 && piece.max === 1 ? piece.body : piece;
}

/** Cuts a sequence after its first part. Plain pieces that agree on a preference are one part. */
function halves({ items }: Sequence): [Piece, Piece] {
  const cut = items.findIndex((item, index) => {
    if (contains(item, isTracked)) return true;
    const run = sequence(preferenceOf(item) ? items.slice(0, index + 1) : []);
    return prefers(run, "longest") && prefers(run, "shortest");
  });
  return [cut > 0 ? sequence(items.slice(0, cut)) : bare(items[0]), sequence(items.slice(cut || 1))];
}

/** Cuts off the last round, whose groups are the ones reported. */
function lastRoundApart(repeat: Repeat): [Piece, Piece] {
  return [{ ...repeat, min: repeat.min - 1, max: repeat.max - 1 }, repeat.body];
}

/** Shares out a match among the groups, from the outside in: each part takes what it prefers, if the rest still fits. */
export class GroupFinder {
  private readonly automata = new Map<Piece, Automaton>();
  private readonly cuts = new Map<Piece, [Piece, Piece]>();
  private subject: Subject = { text: "", origin: 0 };
  private spans: (Span | undefined)[] = [];

  constructor(
    private readonly tree: Piece,
    private readonly flags: string,
    private readonly meter?: Meter,
    /** The length of the expression, which bounds the cost of a look through its tree. */
    private readonly size = 0,
  ) {}

  /** The span of each group by its number, or nothing if a back reference does not hold. */
  find(subject: Subject, { start, end }: Span): (Span | undefined)[] | undefined {
    this.subject = subject;
    this.spans = [];
    return this.share(this.tree, start, end) ? this.spans : undefined;
  }

  /** The ends that a piece can have, with the one that it prefers first. */
  ends(piece: Piece, subject: Subject, start: number, limit: number): number[] {
    const automaton = this.automata.get(piece) ?? new Automaton(piece, this.flags, this.meter);
    this.automata.set(piece, automaton);
    this.meter?.(20 + this.size);
    const ends = [...automaton.ends(subject, start, limit)];
    return preferenceOf(piece) === "shortest" ? ends : ends.reverse();
  }

  private fits(piece: Piece, start: number, end: number): boolean {
    return this.ends(piece, this.subject, start, end).includes(end);
  }

  /** Undoes the groups that a failed attempt has set. */
  private attempt(work: () => boolean): boolean {
    const before = [...this.spans];
    if (work()) return true;
    this.spans = before;
    return false;
  }

  private share(piece: Piece, start: number, end: number): boolean {
    this.meter?.(20 + this.size + (end - start) / 8);
    if (!contains(piece, isTracked)) return true;
    switch (piece.type) {
      case "group":
        this.spans[piece.number] = { start, end };
        return this.share(piece.body, start, end);
      case "backReference": {
        const span = this.spans[piece.group.number];
        return span !== undefined && this.textOf(span) === this.textOf({ start, end });
      }
      case "choice":
        return piece.items.some(
          (item) => this.fits(item, start, end) && this.attempt(() => this.share(item, start, end)),
        );
      case "sequence":
        if (piece.items.length === 1) return this.share(piece.items[0], start, end);
        return this.shareBetween(this.cut(piece, halves), start, end);
      case "repeat":
        if (piece.min === 0 || hasBackReference(piece)) return this.shareRounds(piece, start, end);
        return this.shareBetween(this.cut(piece, lastRoundApart), start, end, true);
      default:
        return true;
    }
  }

  private textOf({ start, end }: Span): string {
    const text = this.subject.text.slice(start, end);
    return this.flags.includes("i") ? text.toLowerCase() : text;
  }

  private cut<Whole extends Piece>(piece: Whole, cutter: (piece: Whole) => [Piece, Piece]): [Piece, Piece] {
    const parts = this.cuts.get(piece) ?? cutter(piece);
    this.cuts.set(piece, parts);
    return parts;
  }

  private shareBetween([left, right]: [Piece, Piece], start: number, end: number, rightOnly = false): boolean {
    return this.ends(left, this.subject, start, end).some(
      (middle) =>
        this.fits(right, middle, end) &&
        this.attempt(() => (rightOnly || this.share(left, start, middle)) && this.share(right, middle, end)),
    );
  }

  /** A depth-first search for the ends of the rounds, with a stack of its own, as there may be very many. */
  private shareRounds({ body, min, max }: Repeat, start: number, end: number): boolean {
    // Tcl refuses even no rounds of a reference to a group that took no part.
    if (body.type === "backReference" && max > 0 && !this.spans[body.group.number]) return false;
    if (start === end) return min === 0 || this.share(body, start, end);
    const before = this.spans;
    const tried = new Set<string>();
    const pending = [{ from: start, to: start, round: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { from, to, round } = next;
      this.spans = [...before];
      if (round > 0 && !this.share(body, from, to)) continue;
      if (to === end && round >= min) return true;
      const key = `${to} ${max === Infinity ? Math.min(round, min) : round}`;
      if (round === max || tried.has(key)) continue;
      tried.add(key);
      for (const further of this.ends(body, this.subject, to, end).reverse()) {
        if (further > to || round < min) pending.push({ from: to, to: further, round: round + 1 });
      }
    }
    return false;
  }
}
