import { formatList } from "@tcllib-ts/tcl";
import { columnWidth } from "./columns.ts";

/** Writes a serialization from the inside out: `list` and `dictionary` take parts that are written already. */
export interface Notation {
  text(text: string): string;
  list(items: readonly string[]): string;
  dictionary(entries: readonly (readonly [key: string, value: string])[]): string;
  /** The type and the label of an index's reference. */
  typedLabel(type: string, label: string): string;
}

export const TCL_NOTATION: Notation = {
  text: (text) => text,
  list: formatList,
  dictionary: (entries) => formatList(entries.flat()),
  typedLabel: (type, label) => formatList([type, label]),
};

const LONGEST_TYPE = '"manpage"';

interface JsonLayout {
  indented: boolean;
  aligned: boolean;
}

/** tcllib's layout, down to its escaped slashes, so that a file that is generated again shows no change. */
export function jsonText(write: (notation: Notation) => string, layout: JsonLayout): string {
  // Indenting last handles each line once, however deep it is. Only an object opens or closes at the edge of a line.
  let depth = 0;
  const lines = write(jsonNotation(layout))
    .split("\n")
    .map((line) => {
      if (line.startsWith("}")) depth--;
      return "    ".repeat(line.endsWith("{") ? depth++ : depth) + line;
    });
  return lines.join("\n");
}

function jsonNotation({ indented, aligned }: JsonLayout): Notation {
  const text = (value: string): string => JSON.stringify(value).replaceAll("/", "\\/");
  return {
    text,
    list: (items) => `[${items.join(",")}]`,
    typedLabel: (type, label) => `[${text(type).padEnd(aligned ? LONGEST_TYPE.length : 0)},${text(label)}]`,
    dictionary(entries) {
      const keys = entries.map(([key]) => text(key));
      if (!indented || entries.length === 0) return `{${entries.map(([, value], at) => `${keys[at]}:${value}`)}}`;
      const width = aligned ? columnWidth(keys) : 0;
      const members = entries.map(([, value], at) => `${keys[at].padEnd(width)} : ${value}`).join(",\n");
      return `{\n${members}\n}`;
    },
  };
}
