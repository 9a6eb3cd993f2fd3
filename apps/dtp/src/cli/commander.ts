import { Command, CommanderError, Option } from "commander";
import manifest from "../../../../package.json" with { type: "json" };
import type { CommandSpec, GivenOptions } from "./specification.ts";
import { print, report } from "./terminal.ts";

/** Runs a command line whose options are taken out already: prints help or the version, or says what is amiss. */
export async function runWithCommander(spec: CommandSpec, words: string[], options: GivenOptions): Promise<void> {
  try {
    const program = commandOf(spec, options).version(manifest.version, "--version", "print the version");
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode;
  }
}

function commandOf(spec: CommandSpec, options: GivenOptions): Command {
  const command = new Command(spec.name)
    .aliases([...(spec.aliases ?? [])])
    .summary(spec.summary)
    .description(spec.description ? `${spec.summary}\n\n${spec.description}` : spec.summary)
    .helpOption("-h, --help", "print this help")
    .helpCommand(false)
    .configureHelp({ subcommandTerm: (subcommand) => [subcommand.name(), ...subcommand.aliases()].join(", ") })
    .exitOverride()
    .showHelpAfterError("Add --help to see how it is used.")
    .configureOutput({ writeOut: print, writeErr: (text) => report(text.trimEnd()) });
  for (const [operand, help] of Object.entries(spec.operands ?? {})) command.argument(operand, help);
  for (const [number, { usage, help }] of (spec.options ?? []).entries()) {
    const shown = new Option(`--option-${number}`, help);
    shown.flags = usage;
    command.addOption(shown);
  }
  if (spec.examples)
    command.addHelpText("after", `\nExamples:\n${spec.examples.map((line) => `  ${line}`).join("\n")}`);
  for (const subcommand of spec.subcommands ?? []) command.addCommand(commandOf(subcommand, options));
  const { run } = spec;
  return run ? command.action(() => run(command.args, options)) : command;
}
