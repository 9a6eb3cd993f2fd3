// The calls that a file's page should have.
import { markupCommand } from "@tcllib-ts/doctools";
import type { Code } from "../code/code.ts";
import { type Definition, looksPrivate, type Origin, type Parameter, parentOf, tailOf } from "../code/definitions.ts";

export interface Entry {
  /** The words before the arguments, marked up. */
  head: string[];
  /** What its comment would call it. */
  name: string;
  parameters: readonly Parameter[];
  /** Where its comment is. */
  origin: Origin;
  description?: string;
}

const ANY: readonly Parameter[] = [{ name: "arg", isOptional: true, repeats: true }];
const MAX_DEPTH = 10;

/** By the titles of their sections, in the order of the file. */
export function entriesOf(code: Code): Map<string, Entry[]> {
  const definitions = [...code.commands].flatMap(([name, all]) =>
    all.filter(({ isDeferred }) => !isDeferred).map((definition) => ({ name, definition })),
  );
  const ensembles = definitions.flatMap(({ definition }) => (definition.kind === "ensemble" ? definition : []));
  const subcommands = new Set(
    ensembles.flatMap((ensemble) => [...code.subcommandsOf(ensemble).values()].map((prefix) => prefix?.command)),
  );
  const isPublic = (name: string, { kind }: Definition): boolean => {
    if (kind === "class") return !tailOf(name).startsWith("_");
    if (kind === "ensemble") return !subcommands.has(name) && !tailOf(name).startsWith("_");
    // An ensemble's own namespace is reached through the ensemble.
    const isBehindEnsemble = ensembles.some(({ namespace }) => namespace === parentOf(name));
    if (code.exports.has(parentOf(name))) return code.isPublic(name) && !(isBehindEnsemble && subcommands.has(name));
    return !looksPrivate(tailOf(name)) && !isBehindEnsemble && !subcommands.has(name);
  };
  const visible = definitions.filter(({ name, definition }) => isPublic(name, definition));
  const chosen = [...new Map(visible.map((one) => [`${one.name} ${one.definition.kind}`, one])).values()];
  chosen.sort((a, b) => a.definition.offset - b.definition.offset);

  const sections = new Map<string, Entry[]>();
  const commands = chosen.flatMap(({ name, definition }) =>
    definition.kind === "class" ? [] : callsOf(definition, [markupCommand("cmd", shownName(name))], tailOf(name), code),
  );
  if (commands.length > 0) sections.set("Commands", commands);
  for (const { name, definition } of chosen)
    if (definition.kind === "class") sections.set(`Class ${name}`, classEntries(name, definition, code));
  return sections;
}

const shownName = (name: string): string => (name.includes("::") ? `::${name}` : name);

function callsOf(definition: Definition, head: string[], name: string, code: Code, given = 0, depth = 0): Entry[] {
  const unknown = [{ head, name, parameters: ANY, origin: definition }];
  if (depth > MAX_DEPTH) return unknown;
  if (definition.kind === "routine") {
    const parameters = definition.parameters.filter(({ repeats }, index) => repeats || index >= given);
    return [{ head, name, parameters, origin: definition, description: definition.description }];
  }
  if (definition.kind === "alias") {
    const target = code.find(definition.command).at(-1);
    if (target?.kind !== "routine") return unknown;
    const [{ parameters }] = callsOf(target, head, name, code, given + definition.given.length, depth + 1);
    return [{ head, name, parameters, origin: definition }];
  }
  if (definition.kind !== "ensemble" || given > 0) return unknown;
  const entries = [...code.subcommandsOf(definition)].flatMap(([word, prefix]) => {
    const longer = [...head, markupCommand("method", word)];
    const target = prefix && code.find(prefix.command).at(-1);
    if (looksPrivate(word)) return [];
    if (!prefix || !target) return { head: longer, name: word, parameters: ANY, origin: definition, description: "" };
    return callsOf(target, longer, tailOf(prefix.command).replace(/^.* /, ""), code, prefix.given.length, depth + 1);
  });
  return entries.length > 0 ? entries : unknown;
}

function classEntries(name: string, origin: Origin, code: Code): Entry[] {
  const { lineage, isOpen } = code.lineageOf(name);
  const [members] = lineage;
  const parametersOf = (member: Definition): readonly Parameter[] =>
    member.kind === "routine" ? member.parameters : ANY;
  const maker = lineage.flatMap(({ constructors }) => constructors.slice(-1)).at(0);
  const parameters = maker ? parametersOf(maker) : isOpen ? ANY : [];
  const methods = [...members.methods].filter(([method]) => members.isPublic(method));
  return [
    { head: [markupCommand("class", shownName(name)), "[method new]"], name: tailOf(name), parameters, origin },
    ...methods.map(([method, member]) => ({
      head: ["[arg object]", markupCommand("method", method)],
      name: method,
      parameters: parametersOf(member),
      origin: member,
    })),
  ];
}
