import { type LineIndex, type Words, worded } from "@tcllib-ts/tcl";
import type { Position } from "unist";

/** A file as one document uses it. */
export interface Source {
  /** For messages and nodes. */
  name: string;
  /** As it was opened, `..` and all, since a linked folder gives `..` another meaning. */
  path: string;
  lines: LineIndex;
  includedAt?: Place;
  /** See `sparse` in `ParseOptions`. */
  isSparse?: boolean;
}

export interface Place {
  source: Source;
  start: number;
  end: number;
  /** For text, the offset of the `]` before it. */
  follows?: number;
}

/** What every node of a tree has: where it was written. */
export interface Located {
  /** The file that holds the node's markup; an included one, perhaps. */
  file?: string;
  position?: Position;
}

export function positionOf(place: Place): Position {
  const { lines } = place.source;
  return { start: lines.point(place.start), end: lines.point(place.end) };
}

export function placeOfPosition(source: Source, { start, end }: Position): Place {
  return { source, start: source.lines.offsetOf(start), end: source.lines.offsetOf(end) };
}

export function optionalPosition(place: Place): Position | undefined {
  return place.source.isSparse ? undefined : positionOf(place);
}

export function locate(place: Place): Located {
  return { file: place.source.name, position: positionOf(place) };
}

/** A node with children. Spelled out, since a spread of {@link locate} is several times slower. */
export function parentAt<Type extends string, Children>(
  type: Type,
  children: Children,
  place: Place,
): Located & { type: Type; children: Children } {
  const { source } = place;
  return { type, children, file: source.name, position: source.isSparse ? undefined : positionOf(place) };
}

/** Stretches a node to the end of `place`, if both are in one file. */
export function extendTo(node: Located, place: Place): void {
  if (!node.position || node.file !== place.source.name) return;
  const end = place.source.lines.point(place.end);
  if ((node.position.end.offset ?? 0) < end.offset) node.position.end = end;
}

/** "line 9", or "part.inc:9" when seen from another file. */
export function describePlace(place: Place, seenFrom: Place): Words {
  const { line } = place.source.lines.point(place.start);
  return place.source.name === seenFrom.source.name
    ? worded("part.line")`line ${line}`
    : `${place.source.name}:${line}`;
}
