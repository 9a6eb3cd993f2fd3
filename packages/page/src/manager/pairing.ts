import type { LoadedPlugin } from "./loaded-plugin.ts";
import type { DataKinds, PluginContext, Transform, Writer } from "./plugin.ts";
import { PageError } from "./reports.ts";

/** What passes from one plugin to the next. */
export interface Data {
  kind: string;
  value: unknown;
  /** The plugin that gave it, as named in messages. */
  from?: string;
  /** The name of the input, for reports. */
  file?: string;
  /** The text of the input, for reports. */
  text?: string;
}

export type Consumer = LoadedPlugin<Transform | Writer>;

const KIND_NAMES = new Map([
  ["grammar", "a grammar"],
  ["tree", "a tree"],
  ["assembly", "assembly code for the ME CPU"],
  ["document", "a document"],
  ["text", "text"],
]);

const ADVICE = new Map([
  ["grammar to assembly", 'put the transform "mecpu" between them'],
  ["tree to assembly", 'put the transform "mecpu" between them'],
  ["assembly to grammar", 'use the writer "mecpu", or leave out the transform "mecpu"'],
  ["grammar to document", 'use the reader "doctools" for a document, or the writer "doctools" to document a grammar'],
]);

const isGrammarOrTree = (kind: string): boolean => kind === "grammar" || kind === "tree";

function mismatch({ kind, from = "the caller" }: Omit<Data, "value">, consumer: Consumer): string {
  const describe = (name: string): string => KIND_NAMES.get(name) ?? `data of the kind "${name}"`;
  return `${from} gives ${describe(kind)}, but ${consumer} needs ${describe(consumer.plugin.needs)}`;
}

/** Throws a {@link PageError} unless the plugin can take such data. */
export function checkPairing(data: Omit<Data, "value">, consumer: Consumer): void {
  const { needs } = consumer.plugin;
  if ([data.kind, "any"].includes(needs) || [data.kind, needs].every(isGrammarOrTree)) return;
  const advice = ADVICE.get(`${data.kind} to ${needs}`);
  throw new PageError(mismatch(data, consumer) + (advice ? `; ${advice}` : ""));
}

/** The kind of data that a plugin is handed, when the one before it gave `kind`. */
export function kindTaken(kind: string, { plugin }: Consumer): string {
  return plugin.needs === "any" ? kind : plugin.needs;
}

/** The kind of data that a transform gives, when the plugin before it gave `kind`. */
export function kindGiven(kind: string, transform: LoadedPlugin<Transform>): string {
  return transform.plugin.gives === "any" ? kindTaken(kind, transform) : transform.plugin.gives;
}

/** The data in the form that the plugin needs. */
export async function valueFor(data: Data, consumer: Consumer, context: PluginContext): Promise<unknown> {
  if (kindTaken(data.kind, consumer) === data.kind) return data.value;
  const { grammarToTree, treeToGrammar } = await import("../notation/grammar-tree.ts");
  if (data.kind === "grammar") return grammarToTree(data.value as DataKinds["grammar"]);
  const { reportProblems } = await import("../notation/problems.ts");
  const fail = (cause: string): never => context.fail(`${mismatch(data, consumer)}, and this tree is none: ${cause}`);
  const grammar = treeToGrammar(data.value as DataKinds["tree"], fail);
  reportProblems(grammar, context, { errors: ["duplicate", "undefined"], warnOfOthers: true });
  return grammar;
}
