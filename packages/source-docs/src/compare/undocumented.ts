// What the code offers, and no page tells of.
import { plainText } from "@tcllib-ts/doctools";
import { nodesOf, type SourcePage } from "@tcllib-ts/doctools/check";
import { qualify } from "@tcllib-ts/tcl/source";
import type { Code } from "../code/code.ts";
import { looksPrivate, type Origin, parentOf, tailOf } from "../code/definitions.ts";
import type { Subject } from "./subject.ts";

export interface Omission {
  origin: Origin;
  reason: string;
}

/** Only namespaces and classes that some page is about are looked at: the others are internal, or another manual's. */
export function omissionsOf(
  subjects: ReadonlyMap<SourcePage, Subject>,
  reached: ReadonlySet<string>,
  code: Code,
): Omission[] {
  const told = new Map([...subjects].map(([page, subject]) => [page, namesIn(page, subject)]));
  const isTold = (name: string, isAbout: (subject: Subject) => boolean): boolean =>
    [...subjects].some(([page, subject]) => told.get(page)?.has(name) && (page.markdown || isAbout(subject)));
  const omissions: Omission[] = [];

  const reachedNames = [...reached].filter((name) => code.commands.has(name));
  const called = [...subjects.values()].flatMap(({ calls }) => calls.map(({ words }) => qualify(words[0].text, "")));
  const namespaces = new Set([
    ...reachedNames.filter((name) => called.includes(name) || called.includes(tailOf(name))).map(parentOf),
    ...[...subjects.values()].map(({ names }) => names[0]),
  ]);
  const ensembles = reachedNames.flatMap((name) =>
    code.find(name).flatMap((ensemble) => (ensemble.kind === "ensemble" ? { name, ensemble } : [])),
  );
  const subcommands = new Set<string>();
  for (const { name, ensemble } of ensembles) {
    for (const [word, prefix] of code.subcommandsOf(ensemble)) {
      if (prefix) subcommands.add(prefix.command);
      if (reached.has(`${name} ${word}`) || looksPrivate(word)) continue;
      // A page may call the subcommand's procedure by its own name.
      if (prefix?.given.length === 0 && reached.has(code.origin(prefix.command) ?? prefix.command)) continue;
      if (isTold(word, ({ files }) => files.includes(ensemble.file) || files.length === 0)) continue;
      const origin = (prefix && code.find(prefix.command)[0]) ?? ensemble;
      omissions.push({ origin, reason: `the subcommand "${word}" of ::${name} is on no page` });
    }
  }

  for (const namespace of namespaces) {
    for (const tail of code.namespaces.get(namespace) ?? []) {
      const name = qualify(tail, namespace);
      const origin = code.find(name).find(({ isDeferred }) => !isDeferred);
      if (!origin || !code.isPublic(name) || reached.has(name) || subcommands.has(name) || tail.includes(" ")) continue;
      if (isTold(name, () => true) || isTold(tail, (subject) => subject.namespaces.includes(namespace))) continue;
      omissions.push({ origin, reason: `::${name} is exported, but is on no page` });
    }
  }

  for (const [name, members] of code.classes) {
    const isAbout = ({ classes }: Subject): boolean => classes.includes(name);
    if (!reached.has(name) && ![...subjects.values()].some(({ names }) => names[0] === name)) continue;
    for (const [method, origin] of members.methods) {
      const isInherited = code
        .lineageOf(name)
        .lineage.slice(1)
        .some(({ methods }) => methods.has(method));
      if (members.isPublic(method) && !isInherited && !EVERY_CLASS_MAY_HAVE.test(method) && !isTold(method, isAbout))
        omissions.push({ origin, reason: `the method "${method}" of ::${name} is on no page` });
    }
  }
  return omissions;
}

const EVERY_CLASS_MAY_HAVE = /^(?:create|new|destroy|unknown)$/;

/** The words of a page's calls, labels, headings and names of code; all the words of a Markdown page. */
function namesIn({ tree, file, markdown }: SourcePage, { calls }: Subject): Set<string> {
  const named = [
    ...nodesOf(tree, "phrase").filter(({ kind }) => /^(?:cmd|fun|method|class|widget)$/.test(kind)),
    ...nodesOf(tree, "heading"),
    ...nodesOf(tree, "definition").flatMap(({ command, children }) =>
      command === "def" || command === "cmd_def" ? children[0].children : [],
    ),
  ];
  const texts = markdown
    ? [String(file).replace(/[`*#(),.]/g, " ")]
    : [
        ...named.map(({ children }) => plainText(children)),
        ...calls.flatMap(({ words }) => words.filter(({ kind }) => kind !== "arg").map(({ text }) => text)),
      ];
  return new Set(texts.flatMap((text) => text.split(/[\s|,]+/)).map((word) => qualify(word, "")));
}
