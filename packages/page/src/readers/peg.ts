import { characterClasses, choice, type Expression, type Grammar, type Position, sequence } from "@tcllib-ts/grammar";
import { closestName } from "@tcllib-ts/tcl";
import { MAX_DEPTH, TOO_DEEP } from "../notation/operators.ts";
import type { Source, Span } from "../notation/source.ts";
import { grammarReader } from "./grammar-reader.ts";
import { parse } from "./peg.generated.js";

/** From the start of the first expression to the end of the last. */
function across(items: readonly Expression[]): Position | undefined {
  const [start, end] = [items[0].position?.start, items[items.length - 1].position?.end];
  return start && end && { start, end };
}

function readPeg(source: Source): Grammar {
  const model = {
    sequence,
    choice,
    across,
    maxDepth: MAX_DEPTH,
    tooDeep: TOO_DEEP,
    className(name: string, span: Span): string {
      if (Object.hasOwn(characterClasses, name)) return name;
      const names = Object.keys(characterClasses);
      const meant = closestName(name, names);
      const advice = meant ? `did you mean <${meant}>?` : `there are ${names.join(", ")}`;
      return source.fail(`unknown class <${name}>; ${advice}`, span);
    },
    literal(items: Expression[], span: Span): Expression {
      // An unclosed quote shows only later, as a puzzling error after the next quote.
      if (/;.*\n.*<-/s.test(source.text.slice(span.start, span.end))) {
        source.warn("this string runs into the next rule; is a quote missing?", span);
      }
      return sequence(items, source.position(span));
    },
    set(items: Expression[], span: Span): Expression {
      if (items.length > 0) return choice(items, source.position(span));
      source.warn("as in tcllib, an empty class matches the empty text", span);
      return sequence([], source.position(span));
    },
  };
  return parse(source.text, { source, model }) as Grammar;
}

export const reader = grammarReader(
  {
    label: "Parsing expression grammar",
    help: `Reads a grammar in the notation [const {PEG name (start) rules END;}] of tcllib's [syscmd page] and
[syscmd pt], with the modes [const void:], [const leaf:] and [const match:], and classes such as [const <digit>].`,
  },
  readPeg,
);
