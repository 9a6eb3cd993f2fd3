import type { Definition, Inline, Page, Phrase, PhraseKind, Text } from "./tree.ts";

/** Makes a text node for a page's tree. */
export function text(value: string): Text {
  return { type: "text", value };
}

/** The words of inline nodes, without their markup. */
export function plainText(nodes: readonly Inline[]): string {
  let result = "";
  for (const node of nodes) {
    if (node.type === "text") result += node.value;
    else if (node.type === "image") result += node.label ?? node.name;
    else if (node.type === "link" && node.children.length === 0) result += node.url;
    else if (node.type === "phrase" && node.kind === "opt") result += `?${plainText(node.children)}?`;
    else result += plainText(node.children);
  }
  return result;
}

/** Puts text on one line, with single spaces. A no-break space stays. */
export function oneLine(value: string): string {
  const line = value.replace(/[\t\n\r\v\f][ \t\n\r\v\f]*| [ \t\n\r\v\f]+/g, " ");
  return line.slice(line.startsWith(" ") ? 1 : 0, line.endsWith(" ") ? -1 : undefined);
}

export function joinInlines(parts: readonly (readonly Inline[])[], separator: string): Inline[] {
  const joined: Inline[] = [];
  for (let index = 0; index < parts.length; index++) {
    if (index > 0) joined.push(text(separator));
    for (let at = 0; at < parts[index].length; at++) joined.push(parts[index][at]);
  }
  return joined;
}

const phrase = (kind: PhraseKind, children: Inline[]): Phrase => ({ type: "phrase", kind, children });

/** A definition's label as it is usually shown. Only a widget option has more than one line. */
export function labelLines({ command, children }: Definition): Inline[][] {
  const fields = children[0].children.map((field) => field.children);
  if (command === "def" || command === "call") return [joinInlines(fields, " ")];
  const [first = [], second = [], third = []] = fields;
  switch (command) {
    case "cmd_def":
      return [[phrase("cmd", first)]];
    case "opt_def":
      return [[phrase("option", first), ...(second.length > 0 ? [text(" "), ...second] : [])]];
    case "arg_def":
      return [
        [...first, text(" "), phrase("arg", second), ...(third.length > 0 ? [text(" ("), ...third, text(")")] : [])],
      ];
    case "tkoption_def":
      return [
        [text("Command-Line Switch:\t"), phrase("option", first)],
        [text("Database Name:\t"), ...second],
        [text("Database Class:\t"), ...third],
      ];
  }
}

/** What follows the name in the NAME section: the title, or else the module's. */
export function pageTitle(page: Page): Inline[] {
  return page.title.length > 0 ? page.title : page.moduleTitle;
}

/**
 * The lines of the page's copyright notices, or of `fallback` if it has none. A notice starts with "Copyright" and
 * `sign`. As in tcllib, "Public domain" does not, and one whose own first word is "Copyright" is shown without it.
 */
export function copyrightLines(page: Page, fallback: string, sign = "©"): Inline[][] {
  if (page.copyrights.length === 0) return splitLines([text(fallback.replace(/^Copyright ©/gm, `Copyright ${sign}`))]);
  return page.copyrights.flatMap((notice) => {
    const [first, ...rest] = notice;
    const start = first?.type === "text" ? first.value : "";
    const own = /^copyright\s+(?:\(c\)\s+)?(.*)$/is.exec(start);
    if (own) return splitLines([text(own[1]), ...rest]);
    return splitLines(/^public domain/i.test(start) ? notice : [text(`Copyright ${sign} `), ...notice]);
  });
}

function splitLines(nodes: readonly Inline[]): Inline[][] {
  const lines: Inline[][] = [[]];
  for (const node of nodes) {
    const parts = node.type === "text" ? node.value.split("\n").map(text) : [node];
    for (const [index, part] of parts.entries()) {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push(part);
    }
  }
  return lines.filter((line) => plainText(line).trim() !== "");
}
