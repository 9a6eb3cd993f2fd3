import { displayWidth } from "@tcllib-ts/textutil";
import {
  type FormatContext,
  type Index,
  indexHeading,
  joinBlocks,
  oneLine,
  provenance,
  sortedKeys,
  type Toc,
  type TocDivision,
} from "../toolkit.ts";
import { fill, STEP, underlined } from "./layout.ts";

/** A name that is longer does not widen its column, or one such name would multiply the size of the output. */
const WIDEST_COLUMN = 200;

interface Row {
  margin: string;
  name: string;
  text: string;
}

export function tocToText(toc: Toc, context: FormatContext): string {
  // As in tcllib, the items from one heading to the next share their columns.
  const groups = [{ heading: underlined(indexHeading(toc), "="), rows: [] as Row[] }];
  function collect(parent: Toc | TocDivision, margin: string): void {
    for (const node of parent.children) {
      if (node.type === "tocItem")
        groups.at(-1)?.rows.push({ margin, name: oneLine(node.target), text: node.description });
      else {
        groups.push({ heading: underlined(node.label, "-", margin), rows: [] });
        collect(node, margin + STEP);
      }
    }
  }
  collect(toc, "");
  const body = groups.flatMap(({ heading, rows }) => [heading, ...table(rows, ".")]);
  return joinBlocks([oneLine(provenance("text", context)), ...body]);
}

export function indexToText(index: Index, context: FormatContext): string {
  const rows = sortedKeys(index).map(([name, references]) => ({
    margin: "",
    name: oneLine(name),
    text: references.map(({ target }) => target).join(", "),
  }));
  return joinBlocks([oneLine(provenance("text", context)), underlined(indexHeading(index), "="), ...table(rows, " ")]);
}

function table(rows: readonly Row[], leader: string): string[] {
  const widths = rows.map(({ name }) => displayWidth(name));
  const column = widths.reduce((widest, width) => (width > WIDEST_COLUMN ? widest : Math.max(widest, width)), 0);
  return rows.map(({ margin, name, text }, row) => {
    const gap = column - widths[row];
    const start = margin + name + (gap > 0 ? ` ${leader.repeat(gap - 1)}` : "");
    return fill(text, margin + " ".repeat(column + 1), `${start} `) || start.trimEnd();
  });
}
