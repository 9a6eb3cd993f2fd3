import { spawnSync } from "node:child_process";
import { characterClasses, checkGrammar, choice, sequence } from "@tcllib-ts/grammar";
import { formatList } from "@tcllib-ts/tcl";
import fc from "fast-check";
import { hasTclPackage } from "../../tooling/oracles.mjs";
import { formatReport, PluginManager } from "../src/index.ts";

export const hasTcllib = hasTclPackage("grammar::me::cpu");

/** A manager with the plugins of a pipeline such as "peg reachable me". `options` go to the plugins that they name. */
export async function pipeline(steps, options = {}, settings = {}) {
  const names = steps.split(" ");
  const reports = [];
  const manager = new PluginManager(settings).reportVia((report) => reports.push(formatReport(report).split("\n")[0]));
  const plugins = [await manager.reader(names[0])];
  for (const name of names.slice(1, -1)) plugins.push(await manager.transform(name));
  plugins.push(await manager.writer(names.at(-1)));
  for (const plugin of plugins) plugin.configure(options[`${plugin.kind} ${plugin.name}`] ?? {});
  return { manager, reports };
}

export async function convert(steps, input, options, settings) {
  const { manager } = await pipeline(steps, options, settings);
  return (await manager.run(input)).text;
}

/** The first lines of what a run reports, whether or not it fails. */
export async function reportsOf(steps, input, options) {
  const { manager, reports } = await pipeline(steps, options);
  await manager.run(input, { file: "in" }).catch((error) => {
    if (!error.reports?.length) throw error;
  });
  return reports;
}

/** Writes a grammar that is given as a value. */
export async function written(grammar, steps) {
  const manager = new PluginManager().reportVia(() => {});
  await manager.reader({ label: "given", gives: "grammar", read: () => grammar });
  const names = steps.split(" ");
  for (const name of names.slice(0, -1)) await manager.transform(name);
  await manager.writer(names.at(-1));
  return (await manager.run("")).text;
}

/** Text as a Tcl expression, untouched by any encoding. */
export const tclString = (text) =>
  `[encoding convertfrom utf-8 [binary decode hex {${Buffer.from(text).toString("hex")}}]]`;

/** Runs a script and returns its lines of output. `feed TEXT` gives a command that reads the text as tokens. */
export function tclsh(script) {
  const prelude = `
    fconfigure stdout -encoding utf-8
    proc feed {text} {set ::tokens [split $text ""]; set ::taken 0; return next_token}
    proc next_token {} {
      if {$::taken == [llength $::tokens]} return
      list [lindex $::tokens $::taken] {} 1 [expr {[incr ::taken] - 1}]
    }
    proc outcome {command text} {
      if {[{*}$command [feed $text] failure tree]} {return $tree}
      list failed {*}$failure
    }`;
  const { stdout, stderr } = spawnSync("tclsh", {
    input: `${prelude}\n${script}\n`,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 100_000,
  });
  if (stderr) throw new Error(stderr);
  return stdout.trimEnd().split("\n");
}

export async function importText(source) {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
}

/** The tree of a JavaScript parser as a Tcl list, or "failed". */
export function jsOutcome(parser, text) {
  try {
    return formatList(parser.parse(text));
  } catch (error) {
    if (error instanceof parser.ParseError) return "failed";
    throw error;
  }
}

/** Grammars in normal form, over the given names, characters and classes. */
export function grammars({ names, character, classes = Object.keys(characterClasses) }) {
  return names.chain((symbols) => {
    const { expression } = fc.letrec((tie) => {
      const several = fc.array(tie("expression"), { minLength: 2, maxLength: 3 });
      const leaf = fc.oneof(
        { weight: 5, arbitrary: character.map((value) => ({ type: "terminal", value })) },
        { weight: 5, arbitrary: fc.constantFrom(...symbols).map((name) => ({ type: "nonterminal", name })) },
        fc.tuple(character, character).map(([from, to]) => ({ type: "range", from, to })),
        fc.constantFrom(...classes).map((name) => ({ type: "class", name })),
        fc.constantFrom({ type: "any" }, { type: "any" }, { type: "epsilon" }),
      );
      const unary = fc.record({
        type: fc.constantFrom("optional", "star", "plus", "and", "not"),
        operand: tie("expression"),
      });
      return {
        expression: fc.oneof(
          { maxDepth: 3 },
          leaf,
          several.map((items) => sequence(items)),
          several.map((items) => choice(items)),
          unary,
        ),
      };
    });
    const mode = fc.constantFrom("value", "value", "value", "match", "leaf", "discard");
    const rules = fc.tuple(...symbols.map((name) => fc.record({ name: fc.constant(name), mode, expression })));
    const start = fc.oneof(fc.constant({ type: "nonterminal", name: symbols[0] }), expression);
    return fc.record({ name: fc.constant("g"), start, rules });
  });
}

export const isSound = (grammar) => checkGrammar(grammar).every(({ kind }) => kind === "empty-range");

/** Loads each Tcl package in turn, and parses texts with the command: the same for all, or an array for each. */
export function tclOutcomes(packages, texts, command = "::g::parse", setUp = "") {
  const textsFor = (index) => (Array.isArray(texts[0]) ? texts[index] : texts);
  const scripts = packages.flatMap((source, index) => [
    `eval ${tclString(source)}\n${setUp}`,
    ...textsFor(index).map((text) => `puts [string map {\\n ?} [outcome ${command} ${tclString(text)}]]`),
    "namespace delete ::g",
  ]);
  const lines = tclsh(scripts.join("\n"));
  return packages.map((_, index) => lines.splice(0, textsFor(index).length));
}
