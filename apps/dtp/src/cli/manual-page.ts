import { escapeText, markupCommand } from "@tcllib-ts/doctools";
import manifest from "../../../../package.json" with { type: "json" };
import type { CommandSpec } from "./specification.ts";

function definitions(entries: readonly (readonly [term: string, help: string])[]): string[] {
  if (entries.length === 0) return [];
  const items = entries.map(([term, help]) => `[def ${markupCommand("const", term)}] ${escapeText(help)}`);
  return ["[list_begin definitions]", ...items, "[list_end]"];
}

function usageOf(
  { name, operands = {}, options = [], examples = [], description = "", subcommands = [] }: CommandSpec,
  parent: string,
): string[] {
  const command = `${parent} ${name}`;
  const words = [...(options.length > 0 ? ["[options]"] : []), ...Object.keys(operands)];
  return [
    subcommands.length > 0 ? "" : markupCommand("usage", command, ...words),
    escapeText(description),
    ...definitions([...Object.entries(operands), ...options.map(({ usage, help }) => [usage, help] as const)]),
    examples.length > 0 ? `[example_begin]${escapeText(examples.join("\n"))}[example_end]` : "",
    ...subcommands.flatMap((subcommand) => [
      markupCommand("section", subcommand.name),
      escapeText(subcommand.summary),
      ...usageOf(subcommand, command),
    ]),
  ];
}

/** A subcommand's help as a doctools page, so that it can be had in any format. */
export function manualPage(spec: CommandSpec): string {
  return [
    markupCommand("manpage_begin", `dtp-${spec.name}`, "1", manifest.version),
    markupCommand("moddesc", manifest.name),
    markupCommand("titledesc", spec.summary),
    "[description]",
    ...usageOf(spec, "dtp"),
    "[manpage_end]",
  ].join("\n");
}
