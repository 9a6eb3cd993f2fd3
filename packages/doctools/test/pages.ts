import { tryParse } from "../src/index.ts";

/** A page whose body starts on line 3. */
export const page = (body, header = "") =>
  `[manpage_begin kiln n 1.4]${header}\n[description]\n${body}\n[manpage_end]\n`;

/** A document's messages, as `line:column severity rule`. */
export function faults(text, options = {}, kind = "page") {
  const { file } = tryParse(kind, { path: "kiln.man", value: text }, options);
  return file.messages.map(
    ({ line, column, fatal, ruleId }) => `${line}:${column} ${fatal ? "error" : "warning"} ${ruleId}`,
  );
}

/** A tree in brief: text as it is, and other nodes as `kind(children)`. */
export function sketch(node) {
  if (Array.isArray(node)) return node.map(sketch).join("");
  if (node.type === "text") return node.value;
  return `${node.kind ?? node.command ?? node.type}(${sketch(node.children ?? [])})`;
}
