const KEYWORDS = new Map([
  ["constant", "const"],
  ...["function", "class", "interface", "type"].map((kind) => [kind, kind]),
]);

function exportWords({ kind, isExported, isTypeOnly }) {
  if (!isExported) return "";
  return kind === "class" && isTypeOnly ? "export type " : "export ";
}

/** A library's public types as text, a declaration to a line, so that a change to them shows in a diff. */
export function reportOf({ name: library, items }) {
  const linesOf = ({ name, kind, forms }, before) =>
    forms.map(
      ({ modifiers, signature }) =>
        before + [...modifiers, KEYWORDS.get(kind), name + signature].filter(Boolean).join(" "),
    );
  const lines = items.flatMap((item) =>
    item.home === library
      ? [...linesOf(item, exportWords(item)), ...item.members.flatMap((member) => linesOf(member, "  "))]
      : [`export { ${item.name} } from "tcllib-ts/${item.home}"`],
  );
  return `${lines.join("\n")}\n`;
}

/** The exports, and the methods of the public types, that have no doc comment. */
export function undocumentedIn({ items }) {
  const isBare = ({ forms }) => forms.every(({ comment }) => !comment);
  const isPublicMethod = ({ kind, name, forms }) =>
    kind === "method" && !name.startsWith("[") && !forms[0].modifiers.includes("protected");
  return items.flatMap((item) => [
    ...(item.isExported && isBare(item) ? [item.name] : []),
    ...item.members
      .filter((member) => isPublicMethod(member) && isBare(member))
      .map(({ name }) => `${item.name}.${name}`),
  ]);
}
