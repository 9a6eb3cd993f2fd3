import type { Grammar } from "@tcllib-ts/grammar";
import type { PluginContext } from "../manager/plugin.ts";

/** Logs the rules that a transform took away, and returns the grammar that is left. */
export function logRemoved(before: Grammar, after: Grammar, context: PluginContext): Grammar {
  const kept = new Set(after.rules.map((rule) => rule.name));
  for (const { name } of before.rules) if (!kept.has(name)) context.log("info", `removed ${name}`);
  return after;
}
