// Which part of the code a page is about.
import { type Definition as Call, type Page, plainText } from "@tcllib-ts/doctools";
import { nodesOf } from "@tcllib-ts/doctools/check";
import { canonicalName, qualify } from "@tcllib-ts/tcl/source";
import type { Code } from "../code/code.ts";
import { parentOf, type SourceFile } from "../code/definitions.ts";
import { type CallWord, isLiteral, wordsOf } from "./calls.ts";

export interface Subject {
  calls: { node: Call; words: CallWord[]; section: string }[];
  /** The page's name, and the packages that it requires. */
  names: string[];
  /** Those that provide these packages, or define the commands that the page names in full. */
  files: SourceFile[];
  /** Where a name without a qualifier is sought. */
  namespaces: string[];
  classes: string[];
}

export function subjectOf(page: Page, code: Code): Subject {
  const calls = page.children.flatMap((section) =>
    nodesOf({ ...page, children: [section] }, "definition")
      .filter(({ command }) => command === "call")
      .map((node) => ({ node, words: wordsOf(node), section: section.id }))
      .filter(({ words }) => words.length > 0 && words[0].kind !== "syscmd"),
  );
  const names = [page.name, ...page.requirements.map(({ name }) => name)].map(canonicalName);
  const heads = calls.flatMap(({ words: [head] }) => (isLiteral(head) ? canonicalName(head.text) : []));
  const found = heads.filter((head) => head.includes("::") && code.origin(head) !== undefined);
  const files = new Set([
    ...code.files.filter(({ provided }) => names.some((name) => provided.has(name))),
    ...found.flatMap((name) => code.find(name).map(({ file }) => file)),
  ]);
  // One file, or one package, is what any page that is held against it is about.
  if (files.size === 0 && new Set(code.files.flatMap(({ provided }) => [...provided.keys()])).size < 2)
    for (const file of code.files) files.add(file);
  const namespaces = new Set([
    ...found.map(parentOf),
    ...names.filter((name) => code.namespaces.has(name)),
    ...[...files].flatMap((file) => [...file.namespaces]),
  ]);

  const marked = nodesOf(page, "phrase").filter(({ kind }) => kind === "class");
  const named = [...heads, ...names, ...marked.map(({ children }) => plainText(children))]
    .flatMap((name) => ["", ...namespaces].map((namespace) => qualify(name, namespace)))
    .filter((name) => code.classes.has(name));
  const defined = [...code.classes.keys()].filter((name) => code.find(name).some(({ file }) => files.has(file)));
  return {
    calls,
    names,
    files: [...files],
    namespaces: [...namespaces],
    classes: [...new Set([...named, ...defined])],
  };
}
