import { closestName } from "@tcllib-ts/tcl";
import type { RunFiles } from "@tcllib-ts/tcl/node";
import { type CommandSpec, GivenOptions, type OptionSpec, UsageError } from "./specification.ts";
import { print, report } from "./terminal.ts";

/** Errors whose message is written for the user and names its place. */
const LOCATED_ERRORS = new Set(["DocumentError", "FileError"]);

/** Runs a command line. Any failure gives status 1 and a message, never a stack trace (unless DTP_DEBUG is set). */
export async function main(spec: CommandSpec, words: readonly string[], files?: RunFiles): Promise<void> {
  let path = spec.name;
  try {
    const options = new GivenOptions(files);
    let [current, rest] = [spec, words];
    const names: string[] = [];
    for (let next = findSubcommand(current, rest[0]); next; next = findSubcommand(current, rest[0])) {
      names.push(next.name);
      [current, rest, path] = [next, rest.slice(1), `${path} ${next.name}`];
    }
    const remaining = takeOptions(current, rest, options);
    const query = current.options?.find((option) => option.prints && options.has(nameOf(option)));
    if (query) return print(`${query.prints?.()}\n`);
    // Loading commander takes as long as converting a page, so a line that is in order does without it.
    if (current.run && remaining[0] === "--" && acceptsOperands(current, remaining.length - 1)) {
      await current.run(remaining.slice(1), options);
    } else {
      const { runWithCommander } = await import("./commander.ts");
      await runWithCommander(spec, [...names, ...remaining], options);
    }
  } catch (error) {
    const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
    if (process.env.DTP_DEBUG) report(stack ?? message);
    else report(LOCATED_ERRORS.has(name) ? message : `${path}: error: ${message}`);
    if (error instanceof UsageError) report(`Try \`${path} --help\`.`);
    process.exitCode = 1;
  }
}

function findSubcommand({ subcommands }: CommandSpec, word: string): CommandSpec | undefined {
  return subcommands?.find(({ name, aliases }) => name === word || aliases?.includes(word));
}

const nameOf = ({ usage }: OptionSpec): string => usage.split(" ")[0].slice(1);

/** Commander knows neither long options with one dash nor options with several values, so they are taken out first. */
function takeOptions(spec: CommandSpec, words: readonly string[], options: GivenOptions): string[] {
  const operands: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === "--") return ["--", ...operands, ...words.slice(at + 1)];
    const [, name, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const option = spec.options?.find((known) => nameOf(known) === name || known.aliases?.includes(name));
    if (option) {
      const count = option.usage.split(" ").length - 1;
      const values = attached === undefined ? [] : [attached];
      while (values.length < count && at + 1 < words.length) values.push(words[++at]);
      if (values.length !== count) throw new UsageError(`write this option as ${option.usage}`);
      options.given.push({ name: nameOf(option), values });
    } else if (name === undefined || (spec.dashedOperands && operands.length > 0)) operands.push(word);
    else if (name === "help" || name === "h" || name === "?") return ["--help"];
    else if (name === "version" || name === "V") return ["--version"];
    else {
      const meant = closestName(name, spec.options?.map(nameOf) ?? []);
      throw new UsageError(`unknown option ${word}${meant ? `; did you mean -${meant}?` : ""}`);
    }
  }
  return spec.subcommands ? operands : ["--", ...operands];
}

function acceptsOperands({ operands = {} }: CommandSpec, count: number): boolean {
  const names = Object.keys(operands);
  const needed = names.filter((name) => name.startsWith("<")).length;
  return count >= needed && (count <= names.length || names.some((name) => name.includes("...")));
}
