// JavaScript tries a pattern at every position, so /\s+$/ takes quadratic time on a long run of blanks within a line.
// Here the pattern is first walked backwards from the ends of the lines, and then tried only where that walk leads.
import { type AST, RegExpParser } from "@eslint-community/regexpp";

/** On a shorter text, even quadratic time is less than that of reading the pattern. */
const SHORT_TEXT = 200;

/** Maps the offsets where a match may end to those where it may start. It may give too many, but never too few. */
type Walk = (ends: Set<number>) => Set<number>;

/** Removes each match of a JavaScript pattern that reaches the end of a line. */
export function removeAtLineEnds(text: string, source: string, flags: string): string {
  // Not $, which JavaScript also finds at a carriage return.
  const anchored = `(?:${source})(?![^\\n])`;
  // Back references, modifiers, and classes that hold strings cannot be walked a character at a time.
  const isWalkable = !/\\[1-9kq]|\(\?[-ims]/.test(source) && !(flags.includes("v") && source.includes("\\p"));
  if (text.length < SHORT_TEXT || !isWalkable) return text.replace(new RegExp(anchored, `${flags}g`), "");

  const matcher = new RegExp(anchored, `${flags}y`);
  let [result, done] = ["", 0];
  for (const start of possibleStarts(text, source, flags)) {
    matcher.lastIndex = start;
    if (start < done || !matcher.test(text)) continue;
    result += text.slice(done, start);
    done = matcher.lastIndex;
  }
  return result + text.slice(done);
}

function possibleStarts(text: string, source: string, flags: string): Uint32Array {
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const byCodePoint = mode.unicode || mode.unicodeSets;

  function character(raw: string): Walk {
    const matcher = new RegExp(raw, `${flags}y`);
    return (ends) => {
      const starts = new Set<number>();
      for (const end of ends) {
        const start = end - (byCodePoint && (text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1);
        matcher.lastIndex = start;
        if (start >= 0 && matcher.test(text)) starts.add(start);
      }
      return starts;
    };
  }

  function walkOf(node: AST.Pattern | AST.Alternative | AST.Element): Walk {
    switch (node.type) {
      case "Pattern":
      case "Group":
      case "CapturingGroup": {
        const walks = node.alternatives.map(walkOf);
        return (ends) => new Set(walks.flatMap((walk) => [...walk(ends)]));
      }
      case "Alternative": {
        const walks = node.elements.map(walkOf);
        return (ends) => walks.reduceRight((offsets, walk) => walk(offsets), ends);
      }
      case "Quantifier":
        return repeated(walkOf(node.element), node);
      case "Assertion":
        return (ends) => ends;
      case "Character":
        return character(
          byCodePoint ? `\\u{${node.value.toString(16)}}` : `\\u${node.value.toString(16).padStart(4, "0")}`,
        );
      default:
        return character(node.raw);
    }
  }

  const lineEnds = new Set([text.length]);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineEnds.add(at);
  const walk = walkOf(new RegExpParser().parsePattern(source, 0, source.length, mode));
  return Uint32Array.from(walk(lineEnds)).sort();
}

function repeated(once: Walk, { min, max }: AST.Quantifier): Walk {
  return (ends) => {
    const starts = new Set(min === 0 ? ends : []);
    for (let count = 0, newest = ends; count < max && newest.size > 0; count++) {
      newest = new Set([...once(newest)].filter((offset) => !starts.has(offset)));
      for (const offset of newest) starts.add(offset);
    }
    return starts;
  };
}
