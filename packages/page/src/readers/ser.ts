import type { Grammar, Rule } from "@tcllib-ts/grammar";
import { modeNamed } from "../notation/operators.ts";
import type { Source, Word } from "../notation/source.ts";
import { readTclExpression } from "../notation/tcl-expression.ts";
import { grammarReader } from "./grammar-reader.ts";

const NAME = "Serialization";

function readRule(name: Word, expression: Word, mode: Word | undefined, source: Source): Rule {
  if (name.value === "") source.fail("a symbol needs a name", name);
  return {
    name: name.value,
    mode: mode ? modeNamed(mode.value, (cause) => source.fail(cause, mode)) : "value",
    expression: readTclExpression(expression, source),
    position: source.position(name),
  };
}

function readContainer([definitions, modeList, start]: Word[], source: Source): Grammar {
  const modePairs = source.pairs(modeList);
  const modes = new Map(modePairs.map(([name, mode]) => [name.value, mode]));
  const rules = source.pairs(definitions).map(([name, body]) => readRule(name, body, modes.get(name.value), source));
  const defined = new Set(rules.map((rule) => rule.name));
  for (const [name] of modePairs)
    if (!defined.has(name.value)) source.fail(`"${name.value}" has a mode but no rule`, name);
  return { name: NAME, start: readTclExpression(start, source), rules };
}

/** The serialization of tcllib's `pt`: `{rules {NAME {is EXPRESSION mode MODE} ...} start EXPRESSION}`. */
function readParserTools(body: Word, source: Source): Grammar {
  const field = (dictionary: Word, key: string): Word =>
    source.pairs(dictionary).find(([name]) => name.value === key)?.[1] ??
    source.fail(`this dictionary lacks the key "${key}"`, dictionary);
  const rules = source
    .pairs(field(body, "rules"))
    .map(([name, rule]) => readRule(name, field(rule, "is"), field(rule, "mode"), source));
  return { name: NAME, start: readTclExpression(field(body, "start"), source), rules };
}

function readSerialization(source: Source): Grammar {
  const [tag, ...parts] = /^\s*[{"]?(?:pt::)?grammar::peg/.test(source.text) ? source.elements(source.whole()) : [];
  if (tag?.value === "pt::grammar::peg" && parts.length === 1) return readParserTools(parts[0], source);
  if (tag?.value !== "grammar::pegc" && tag?.value !== "grammar::peg") {
    source.expected('"grammar::pegc RULES MODES START"', source.text.search(/\S|$/));
  }
  if (parts.length !== 3) {
    source.fail(`expected rules, modes and a start expression, but found ${parts.length} elements`, parts[3] ?? tag);
  }
  return readContainer(parts, source);
}

export const reader = grammarReader(
  {
    label: "Serialized PEG container",
    help: "Reads the serialization of a [package grammar::peg] container, or of a grammar of tcllib's [syscmd pt].",
    keepsReturns: true,
  },
  readSerialization,
);
