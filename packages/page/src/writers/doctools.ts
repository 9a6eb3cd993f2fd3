import { escapeText, markupCommand } from "@tcllib-ts/doctools";
import { type Expression, effectiveModes, type Mode, symbolsIn } from "@tcllib-ts/grammar";
import type { Writer } from "../manager/plugin.ts";
import { pegLayout, pegName, pegRule } from "../notation/peg-text.ts";

const EFFECTS: Record<Mode, string> = {
  value: "Gives a node with its parts as children.",
  match: "Gives a node over one terminal, the matched text.",
  leaf: "Gives a node with no children.",
  discard: "Gives no node.",
};

const example = (text: string): string => `[example_begin]\n${escapeText(text)}\n[example_end]`;

export const writer: Writer<"grammar"> = {
  label: "Manual page of the grammar",
  help: "Writes a page in doctools with a subsection for each rule, linked to the rules that it uses and that use it.",
  needs: "grammar",
  options: {
    title: { description: "The one-line description of the page." },
    release: { description: "The version in the page's heading.", default: "0.1" },
    copyright: { description: "The page's copyright notice." },
  },
  write(grammar, context) {
    const modes = effectiveModes(grammar);
    // Subsections are found by label, since titles that differ only in case, as `as` and `AS` do, count as one.
    const labels = new Map(grammar.rules.map(({ name }, index) => [name, `rule${index + 1}`]));
    const users = new Map(grammar.rules.map(({ name }) => [name, [] as string[]]));
    for (const { name, expression } of grammar.rules) {
      for (const used of symbolsIn(expression)) users.get(used)?.push(name);
    }

    const link = (name: string): string => {
      const label = labels.get(name);
      return label ? markupCommand("sectref", label, pegName(name)) : markupCommand("const", pegName(name));
    };
    const links = (lead: string, names: readonly string[]): string[] =>
      names.length > 0 ? [`${lead} ${[...new Set(names)].map(link).join(", ")}.`] : [];
    const uses = (expression: Expression): string[] => links("Uses", symbolsIn(expression));

    const rules = grammar.rules.flatMap((rule) => [
      "",
      markupCommand("subsection", pegName(rule.name), labels.get(rule.name) as string),
      example(pegRule(rule)),
      EFFECTS[modes.get(rule.name) as Mode],
      ...uses(rule.expression),
      ...links("Used by", users.get(rule.name) ?? []),
    ]);
    const copyright = context.option("copyright");
    return [
      markupCommand("manpage_begin", pegName(grammar.name), "n", context.option("release") ?? ""),
      ...(copyright ? [markupCommand("copyright", copyright)] : []),
      "[moddesc Grammars]",
      markupCommand("titledesc", context.option("title") ?? `The grammar ${pegName(grammar.name)}`),
      "[description]",
      "A parser for this parsing expression grammar starts with:",
      example(pegLayout.line(grammar.start)),
      ...uses(grammar.start),
      ...(rules.length > 0 ? ["", "[section Rules]", ...rules] : []),
      "[manpage_end]\n",
    ].join("\n");
  },
};
