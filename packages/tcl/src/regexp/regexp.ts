import type { Meter } from "../meter.ts";
import type { Span } from "../script/tree.ts";
import { Automaton, nextOffset, type Subject } from "./automaton.ts";
import { GroupFinder, hasBackReference } from "./groups.ts";
import { RegExpParser } from "./parser.ts";
import { RegExpScanner } from "./scanner.ts";
import { type Piece, preferenceOf } from "./tree.ts";

export interface TclRegExpOptions {
  /** Tcl's `-line`. */
  line?: boolean;
  /** Matches only at that edge of a line, as `^(...)` or `(...)$` would. The expression is then group 1. */
  edge?: "start" | "end";
  /** Letters as in `(?ix)`, which hold unless the expression says otherwise. */
  letters?: string;
  meter?: Meter;
}

export interface TclMatch extends Span {
  /** The span of a group, counted from 1, if it took part. */
  group(number: number): Span | undefined;
}

/**
 * A regular expression with Tcl's syntax and Tcl's choice of match. JavaScript takes the first alternative that
 * fits, where Tcl takes the longest or shortest match of the whole, so no RegExp could stand in for it.
 */
export class TclRegExp {
  readonly groupCount: number;
  private readonly tree: Piece;
  private readonly automaton: Automaton;
  private readonly groups: GroupFinder;
  private readonly prefersShortest: boolean;
  private readonly hasBackReference: boolean;

  /** Throws a {@link TclSyntaxError}. */
  constructor(source: string, { line = false, edge, letters = "", meter }: TclRegExpOptions = {}) {
    meter?.(200 * source.length + source.length ** 2 / 4);
    const scanner = new RegExpScanner(source, line, letters);
    const parser = new RegExpParser(scanner);
    this.tree = edge
      ? atEdge(
          parser.group(() => parser.parse()),
          edge,
        )
      : parser.parse();
    this.groupCount = parser.groupCount;
    const flags = scanner.ignoreCase ? "iu" : "u";
    this.automaton = new Automaton(this.tree, flags, meter);
    this.groups = new GroupFinder(this.tree, flags, meter, source.length);
    this.prefersShortest = preferenceOf(this.tree) === "shortest";
    this.hasBackReference = hasBackReference(this.tree);
  }

  /** The first match from an offset on, as `regexp -start` finds it. */
  find(text: string, origin = 0): TclMatch | undefined {
    const subject = { text, origin };
    for (let from = origin; ; ) {
      const candidate = this.automaton.search(subject, from, this.prefersShortest);
      if (!candidate) return undefined;
      const span = this.hasBackReference ? this.confirmedFrom(subject, candidate.start) : candidate;
      if (span) {
        let groups: (Span | undefined)[] | undefined;
        const group = (number: number): Span | undefined => {
          groups ??= this.groups.find(subject, span);
          return groups?.[number];
        };
        return { start: span.start, end: span.end, group };
      }
      from = nextOffset(text, candidate.start);
    }
  }

  /** The text without its matches, as `regsub -all` leaves it. */
  removeAll(text: string): string {
    let kept = "";
    let at = 0;
    for (let match = this.find(text); match; match = this.find(text, at)) {
      const isEmpty = match.start === match.end;
      const next = isEmpty ? nextOffset(text, match.end) : match.end;
      kept += text.slice(at, isEmpty ? next : match.start);
      at = next;
    }
    return kept + text.slice(at);
  }

  private confirmedFrom(subject: Subject, start: number): Span | undefined {
    const ends = this.groups.ends(this.tree, subject, start, subject.text.length);
    return ends.map((end) => ({ start, end })).find((span) => this.groups.find(subject, span));
  }
}

function atEdge(piece: Piece, edge: "start" | "end"): Piece {
  const anchor: Piece = { type: "boundary", boundary: edge === "start" ? "lineStart" : "lineEnd" };
  return { type: "sequence", items: edge === "start" ? [anchor, piece] : [piece, anchor] };
}
