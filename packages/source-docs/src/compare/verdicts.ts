// Whether the code has what one call shows.
import { closestName } from "@tcllib-ts/tcl";
import { qualify } from "@tcllib-ts/tcl/source";
import type { Code } from "../code/code.ts";
import { arityOf, type Definition, type Ensemble, type Prefix, type Routine, usageOf } from "../code/definitions.ts";
import { type CallWord, countsOf, isLiteral } from "./calls.ts";

export interface Finding {
  rule: "no-such-command" | "wrong-arguments";
  reason: string;
  hint?: string;
}

const MAX_ALIASES = 20;

export function missing(what: string, meant: string | undefined): Finding {
  return { rule: "no-such-command", reason: `the code has no ${what}`, hint: meant && `did you mean ${meant}?` };
}

/** Follows calls through aliases and ensembles, and notes what they reach. */
export class Judge {
  /** The commands that have been called, and `COMMAND SUBCOMMAND` for those of ensembles. */
  readonly reached = new Set<string>();

  constructor(private readonly code: Code) {}

  /** `shown` is the call so far, for messages; `hidden` counts the words at the start that an alias has added. */
  call(command: string, words: readonly CallWord[], shown: string, hidden = 0, depth = 0): Finding | undefined {
    const name = this.code.origin(command) ?? command;
    this.reached.add(name);
    if (depth > MAX_ALIASES) return undefined;
    const forward = (prefix: Prefix | undefined, rest: readonly CallWord[], text: string, skipped: number) => {
      if (!prefix) return undefined;
      const given = prefix.given.map(givenWord);
      return this.call(
        prefix.command,
        [...given, ...rest],
        text,
        Math.max(0, hidden - skipped) + given.length,
        depth + 1,
      );
    };
    return ifAll(this.code.find(name), (definition) => {
      if (definition.kind === "routine") return misfit(definition, words, shown, hidden);
      if (definition.kind === "alias") return forward(definition, words, shown, 0);
      if (definition.kind === "class") return this.construction(name, words, shown);
      if (definition.kind !== "ensemble" || !isLiteral(words[0])) return undefined;
      const { text } = words[0];
      const subcommands = this.code.subcommandsOf(definition);
      const matches = subcommands.has(text)
        ? [text]
        : [...subcommands.keys()].filter((known) => known.startsWith(text));
      if (matches.length === 1) this.reached.add(`${name} ${matches[0]}`);
      if (definition.isOpen || this.code.reconfigured.has(name)) return undefined;
      if (matches.length === 1)
        return forward(subcommands.get(matches[0]), words.slice(1), hidden > 0 ? shown : `${shown} ${text}`, 1);
      return this.noSubcommand(definition, text, shown, subcommands.keys());
    });
  }

  private noSubcommand(
    { namespace, map, listed }: Ensemble,
    word: string,
    shown: string,
    known: Iterable<string>,
  ): Finding | undefined {
    const { code } = this;
    const target = qualify(word, namespace);
    const isByExport = map.size === 0 && listed.length === 0;
    const exists = code.origin(target) !== undefined;
    if (isByExport && (code.reconfigured.has(namespace) || (!exists && code.mayHave(target)))) return undefined;
    const finding = missing(`subcommand "${word}" of ${shown}`, closestName(word, known));
    return isByExport && exists ? { ...finding, hint: `::${target} is there, but is not exported` } : finding;
  }

  private construction(name: string, [verb, ...words]: readonly CallWord[], shown: string): Finding | undefined {
    const { lineage, isOpen } = this.code.lineageOf(name);
    if (!isLiteral(verb) || isOpen || !/^(?:new|create)$/.test(verb.text)) return undefined;
    const constructors = lineage.find((members) => members.constructors.length > 0)?.constructors ?? [];
    const objectName = verb.text === "create" ? [{ name: "name", isOptional: false, repeats: false }] : [];
    return ifAll(constructors, (routine) =>
      routine.kind === "routine"
        ? misfit({ ...routine, parameters: [...objectName, ...routine.parameters] }, words, `${shown} ${verb.text}`)
        : undefined,
    );
  }
}

function givenWord(text: string | undefined): CallWord {
  const isPlain = text !== undefined && /^[\w:-]+$/.test(text);
  return { text: isPlain ? text : "value", kind: isPlain ? "const" : "arg", isOptional: false, continues: false };
}

/** A call is wrong only if it is so for each definition. */
export function ifAll<Item extends Definition>(
  definitions: readonly Item[],
  judge: (definition: Item) => Finding | undefined,
): Finding | undefined {
  const findings = definitions.map(judge);
  return findings.includes(undefined) ? undefined : findings.at(-1);
}

export function misfit(routine: Routine, words: readonly CallWord[], shown: string, hidden = 0): Finding | undefined {
  const { parameters, file, offset } = routine;
  const counts = countsOf(words);
  const { least, most } = arityOf(parameters);
  if (!counts || (counts.longest <= most && counts.shortest >= least)) return undefined;
  const amount = (count: number): string => `${Math.max(0, count - hidden)} argument${count - hidden === 1 ? "" : "s"}`;
  const reason =
    counts.longest > most
      ? `${shown} takes ${least < most ? "at most " : ""}${amount(most)}, but this call shows ${counts.longest - hidden}`
      : `${shown} needs ${least < most ? "at least " : ""}${amount(least)}, but this call ${words.some(({ isOptional }) => isOptional) ? "requires only" : "shows"} ${counts.shortest - hidden}`;
  const usage = `${shown} ${usageOf(parameters.slice(hidden))}`.trim();
  return { rule: "wrong-arguments", reason, hint: `${file.path}:${file.lines.point(offset).line} has: ${usage}` };
}
