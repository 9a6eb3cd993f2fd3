// Einstein's notation, as numpy reads it: "ij,jk->ik".
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { describe, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import type { Term } from "./contraction.ts";
import type { Flat } from "./flat.ts";

const ELLIPSIS = "...";

function fault(code: "range" | "shape", cause: string): LinearAlgebraError {
  return new LinearAlgebraError("einsum", code, cause);
}

function tokensOf(text: string): string[] {
  const tokens: string[] = text.match(/\.\.\.|\S/gu) ?? [];
  const odd = tokens.find((token) => token !== ELLIPSIS && !/\p{L}/u.test(token));
  if (odd) throw fault("range", `the subscripts ${describe(text)} have ${describe(odd)}, which is no letter`);
  if (tokens.indexOf(ELLIPSIS) === tokens.lastIndexOf(ELLIPSIS)) return tokens;
  throw fault("range", `the subscripts ${describe(text)} have more than one ellipsis`);
}

/** The axes under an ellipsis are numbered from the last, which is how they line up. */
const hiddenLabels = (count: number) => Array.from({ length: count }, (_, k) => `${ELLIPSIS}${count - k}`);
const isHidden = (label: string) => label.startsWith(ELLIPSIS);
const expanded = (tokens: string[], count: number) =>
  tokens.flatMap((token) => (token === ELLIPSIS ? hiddenLabels(count) : token));

function labelled(text: string, operand: Flat, k: number): Term {
  const tokens = tokensOf(text);
  const letters = tokens.filter((token) => token !== ELLIPSIS).length;
  const hidden = operand.shape.length - letters;
  if (hidden === 0 || (hidden > 0 && letters < tokens.length)) return { ...operand, labels: expanded(tokens, hidden) };
  throw fault(
    "shape",
    `tensor ${k} has rank ${operand.shape.length}, but its subscripts ${describe(text.trim())} are for rank ${letters}`,
  );
}

/** Checks that each label has one size. Under an ellipsis, an axis of size 1 is dropped beside a longer one. */
function broadcast(terms: Term[]): Term[] {
  const sizes = new Map<string, { size: number; owner: number }>();
  for (const [owner, { labels, shape }] of terms.entries()) {
    for (const [axis, label] of labels.entries()) {
      const [known, size] = [sizes.get(label), shape[axis]];
      if (!known || (isHidden(label) && known.size === 1)) sizes.set(label, { size, owner });
      else if (known.size !== size && !(isHidden(label) && size === 1)) {
        const index = isHidden(label) ? "an index under the ellipsis" : `the index ${label}`;
        throw fault(
          "shape",
          `${index} has size ${known.size} in tensor ${known.owner}, but size ${size} in tensor ${owner}`,
        );
      }
    }
  }
  return terms.map(({ labels, shape, entries }) => {
    const stays = (_: unknown, axis: number) => shape[axis] === sizes.get(labels[axis])?.size;
    return { labels: labels.filter(stays), shape: shape.filter(stays), entries };
  });
}

function outputOf(text: string | undefined, used: string[]): string[] {
  const hidden = new Set(used.filter(isHidden)).size;
  if (text === undefined) {
    const single = used.filter((label) => !isHidden(label) && used.indexOf(label) === used.lastIndexOf(label));
    return [...hiddenLabels(hidden), ...single.sort()];
  }
  const tokens = tokensOf(text);
  if (hidden > 0 && !tokens.includes(ELLIPSIS)) throw fault("range", "the result needs an ellipsis too");
  const output = expanded(tokens, hidden);
  for (const [axis, label] of output.entries()) {
    if (!used.includes(label)) throw fault("range", `the index ${label} of the result is in no tensor`);
    if (output.indexOf(label) < axis) throw fault("range", `the result has the index ${label} twice`);
  }
  return output;
}

/** Gives the operands their labels, and finds those of the result. */
export function readSubscripts(subscripts: string, operands: Flat[]): { terms: Term[]; output: string[] } {
  if (typeof subscripts !== "string") throw wrongType("einsum", "the first argument", subscripts, "a string");
  const [inputs, output, ...surplus] = subscripts.split("->");
  if (surplus.length > 0) throw fault("range", `the subscripts ${describe(subscripts)} have more than one arrow`);
  const texts = inputs.split(",");
  if (texts.length !== operands.length)
    throw fault(
      "shape",
      `the subscripts ${describe(subscripts)} are for ${texts.length} tensor${texts.length === 1 ? "" : "s"}, but got ${operands.length}`,
    );
  const terms = broadcast(texts.map((text, k) => labelled(text, operands[k], k)));
  return {
    terms,
    output: outputOf(
      output,
      terms.flatMap(({ labels }) => labels),
    ),
  };
}
