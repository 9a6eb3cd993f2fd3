import { escapeText, markupCommand } from "@tcllib-ts/doctools";
import type { PluginBase, PluginKind, PluginOption } from "./plugin.ts";

export function helpPage(kind: PluginKind, name: string, plugin: PluginBase): string {
  const { label, help = "", options = {} } = plugin;
  if (/\[\s*manpage_begin\s/.test(help)) return help;
  const entries = Object.entries(options).flatMap(([option, declaration]) => optionEntry(option, declaration));
  return [
    markupCommand("manpage_begin", name, "n", "0.1"),
    markupCommand("moddesc", `page ${kind}`),
    markupCommand("titledesc", label),
    "[description]",
    help || escapeText(label),
    ...(entries.length > 0 ? ["[section Options]", "[list_begin options]", ...entries, "[list_end]"] : []),
    "[manpage_end]\n",
  ].join("\n");
}

function optionEntry(name: string, option: PluginOption): string[] {
  const fallback = option.default === undefined ? [] : [`The default is ${markupCommand("const", option.default)}.`];
  const value = option.choices?.join("|") ?? "value";
  return [markupCommand("opt_def", `--${name}`, value), escapeText(option.description), ...fallback];
}
