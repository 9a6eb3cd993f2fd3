import type { Expression, Grammar, Rule } from "@tcllib-ts/grammar";
import { type Command, literalText, parseScript, TclSyntaxError } from "@tcllib-ts/tcl";
import { modeNamed } from "../notation/operators.ts";
import type { Source, Word } from "../notation/source.ts";
import { readTclExpression } from "../notation/tcl-expression.ts";
import { grammarReader } from "./grammar-reader.ts";

function commandsOf(source: Source): Command[] {
  try {
    return parseScript(source.text);
  } catch (error) {
    if (error instanceof TclSyntaxError) source.fail(error.message, error);
    throw error;
  }
}

function wordsOf(command: Command, source: Source): Word[] {
  return command.words.map((word) => {
    const text = word.expand ? undefined : literalText(word);
    return source.word(text ?? source.fail("a container is data: it cannot hold variables or commands", word), word);
  });
}

function readHalfBaked(source: Source): Grammar {
  let start: Expression | undefined;
  const rules: Rule[] = [];
  for (const command of commandsOf(source)) {
    const [verb, ...words] = wordsOf(command, source);
    if (verb.value === "Start" && words.length === 1) {
      if (start) source.fail("the start expression is already given", verb);
      start = readTclExpression(words[0], source);
    } else if (verb.value === "Define" && words.length === 3) {
      const [mode, name, expression] = words;
      if (name.value === "") source.fail("a symbol needs a name", name);
      rules.push({
        name: name.value,
        mode: modeNamed(mode.value, (cause) => source.fail(cause, mode)),
        expression: readTclExpression(expression, source),
        position: source.position(name),
      });
    } else {
      source.fail('expected "Start EXPRESSION" or "Define MODE SYMBOL EXPRESSION"', command);
    }
  }
  return { name: "HalfBaked", start: start ?? source.expected('"Start EXPRESSION"', source.text.length), rules };
}

export const reader = grammarReader(
  {
    label: "Half-baked PEG container",
    help: "Reads the [cmd Start] and [cmd Define] commands that the writer [const hb] writes. Nothing in them is run.",
  },
  readHalfBaked,
);
