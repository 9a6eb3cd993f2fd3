import type { Meter } from "../meter.ts";
import type { Span } from "../script/tree.ts";
import { TclSyntaxError } from "../syntax-error.ts";
import { WORD } from "./characters.ts";
import type { Boundary, Piece } from "./tree.ts";

/** A text, and where the search in it began. As in Tcl, constraints see no word before that place. */
export interface Subject {
  text: string;
  origin: number;
}

type Condition = (subject: Subject, at: number) => boolean;

/** With a `set`, it takes one character; otherwise it leads on at once, if its `condition` holds. */
interface State {
  set: RegExp | undefined;
  condition: Condition | undefined;
  next: State[];
  visited: number;
}

/** A match under way. */
interface Thread {
  state: State;
  start: number;
}

const MAX_STATES = 100_000;
const VISIT_COST = 3;
const BUILD_COST = 40;

function holds(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function boundaryCondition(boundary: Boundary): Condition {
  if (boundary === "textStart") return ({ origin }, at) => at === origin;
  if (boundary === "textEnd") return ({ text }, at) => at === text.length;
  if (boundary === "start") return ({ text, origin }, at) => at === origin && (at === 0 || text[at - 1] === "\n");
  if (boundary === "lineStart") return ({ text }, at) => at === 0 || text[at - 1] === "\n";
  if (boundary === "lineEnd") return ({ text }, at) => at === text.length || text[at] === "\n";
  const wordBefore = new RegExp(`(?<=[${WORD}])`, "uy");
  const wordAfter = new RegExp(`[${WORD}]`, "uy");
  return ({ text, origin }, at) => {
    const before = at > origin && holds(wordBefore, text, at);
    const after = holds(wordAfter, text, at);
    if (before === after) return boundary === "notWordEdge";
    return boundary === "wordEdge" || boundary === (after ? "wordStart" : "wordEnd");
  };
}

/** Where the character at an offset ends. */
export function nextOffset(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}

/**
 * Follows all ways through a piece at once, so it never backtracks and knows every possible end.
 * It takes a back reference for any text that its group could match; the caller must check that.
 */
export class Automaton {
  private size = 0;
  private clock = 0;
  private readonly sets = new Map<string, RegExp>();
  private readonly accept = this.state([]);
  private readonly entry: State;
  /** Finds the next character that can start a match. There is none if a match can be empty. */
  private readonly opening: RegExp | undefined;

  constructor(
    piece: Piece,
    private readonly flags: string,
    private readonly meter?: Meter,
  ) {
    this.entry = this.build(piece, this.accept, true);
    const first = new Set([this.entry]);
    for (const state of first) if (!state.set) for (const next of state.next) first.add(next);
    const sources = new Set([...first].flatMap((state) => state.set?.source ?? []));
    this.opening = first.has(this.accept) ? undefined : new RegExp([...sources].join("|"), `${flags}g`);
  }

  /** Each offset up to `limit` at which a match from `start` can end, in rising order. */
  *ends(subject: Subject, start: number, limit: number): Generator<number> {
    let threads = [{ state: this.entry, start }];
    for (let at = start; at <= limit && threads.length > 0; at = nextOffset(subject.text, at)) {
      const moved: Thread[] = [];
      if (this.step(threads, subject, at, moved) !== undefined) yield at;
      threads = moved;
    }
  }

  /** The longest or shortest of the matches that start first. */
  search(subject: Subject, from: number, shortest: boolean): Span | undefined {
    const { text } = subject;
    let best: Span | undefined;
    let threads: Thread[] = [];
    for (let at = from; at <= text.length; at = nextOffset(text, at)) {
      if (threads.length === 0 && best) break;
      if (threads.length === 0 && this.opening) {
        this.opening.lastIndex = at;
        const found = this.opening.exec(text);
        this.meter?.(((found?.index ?? text.length) - at) * (1 + this.sets.size / 8));
        if (!found) break;
        at = found.index;
      }
      if (!best) threads.push({ state: this.entry, start: at });
      const moved: Thread[] = [];
      const start = this.step(threads, subject, at, moved);
      if (start !== undefined) {
        best = { start, end: at };
        const latestUseful = shortest ? start - 1 : start;
        while (moved.length > 0 && moved[moved.length - 1].start > latestUseful) moved.pop();
      }
      threads = moved;
    }
    return best;
  }

  /**
   * Puts into `moved` the threads that take the character at an offset, and gives the start of a match that ends
   * before it. Threads are in the order of their starts, so the earliest claims each state.
   */
  private step(threads: readonly Thread[], subject: Subject, at: number, moved: Thread[]): number | undefined {
    const now = ++this.clock;
    const pending: State[] = [];
    let accepted: number | undefined;
    let visits = 1;
    for (const { state: first, start } of threads) {
      for (let state: State | undefined = first; state; state = pending.pop()) {
        if (state.visited === now) continue;
        state.visited = now;
        visits++;
        if (state === this.accept) accepted = start;
        else if (state.set) {
          if (holds(state.set, subject.text, at)) moved.push({ state: state.next[0], start });
        } else if (state.condition?.(subject, at) ?? true) for (const next of state.next) pending.push(next);
      }
    }
    this.meter?.(VISIT_COST * visits);
    return accepted;
  }

  private state(next: State[], set?: RegExp, condition?: Condition): State {
    if (++this.size > MAX_STATES) throw new TclSyntaxError("bad regular expression: its bounds make it too large", 0);
    return { set, condition, next, visited: 0 };
  }

  /** Builds from the back: gives the state that leads through a piece to `next`. */
  private build(piece: Piece, next: State, isConstrained: boolean): State {
    this.meter?.(BUILD_COST);
    const through = (part: Piece, after: State): State => this.build(part, after, isConstrained);
    switch (piece.type) {
      case "character":
        if (!this.sets.has(piece.set)) this.sets.set(piece.set, new RegExp(piece.set, `${this.flags}y`));
        return this.state([next], this.sets.get(piece.set));
      case "boundary":
        return isConstrained ? this.state([next], undefined, boundaryCondition(piece.boundary)) : next;
      case "lookahead": {
        if (!isConstrained) return next;
        const ahead = new Automaton(piece.body, this.flags, this.meter);
        const fails: Condition = (subject, at) => ahead.ends(subject, at, subject.text.length).next().done === true;
        return this.state([next], undefined, (subject, at) => fails(subject, at) === piece.negated);
      }
      case "group":
        return through(piece.body, next);
      case "backReference":
        return this.build(piece.group, next, false);
      case "sequence":
        return piece.items.reduceRight((after, item) => through(item, after), next);
      case "choice":
        return this.state(piece.items.map((item) => through(item, next)));
      case "repeat": {
        let entry = this.state([next]);
        if (piece.max === Infinity) entry.next.push(through(piece.body, entry));
        else
          for (let left = piece.max - piece.min; left > 0; left--)
            entry = this.state([through(piece.body, entry), next]);
        for (let left = piece.min; left > 0; left--) entry = through(piece.body, entry);
        return entry;
      }
    }
  }
}
