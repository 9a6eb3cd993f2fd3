import type { Fraction } from "../normal-form/atoms.ts";
import { treeOf } from "./text.ts";
import { isAtomic, joinTerms, type Tree } from "./tree.ts";

const GREEK =
  /^(alpha|beta|[gG]amma|[dD]elta|epsilon|zeta|eta|[tT]heta|iota|kappa|[lL]ambda|mu|nu|[xX]i|[pP]i|rho|[sS]igma|tau|[uU]psilon|[pP]hi|chi|[pP]si|[oO]mega|hbar|ell)$/;
const OPERATORS = /^(sinh?|cosh?|tanh?|cot|log)$/;

export function toLatex(x: Fraction): string {
  return write(treeOf(x));
}

/** `omega_0` and `x1` get subscripts. */
function writeName(name: string): string {
  const [, stem, index] = /^([^_]+?)(?:_(.+)|(\d+))$/u.exec(name)?.filter((part) => part !== undefined) ?? [name, name];
  const word = (text: string) => {
    if (GREEK.test(text)) return `\\${text}`;
    return /^(.|\d+)$/u.test(text) ? text : `\\mathrm{${text.replaceAll("_", "\\_")}}`;
  };
  return index === undefined ? word(stem) : `${word(stem)}_{${word(index)}}`;
}

function bracketed(tree: Tree): string {
  return `\\left(${write(tree)}\\right)`;
}

function factors(list: readonly Tree[], isAlone: boolean): string {
  if (list.length === 0 || (list.length === 1 && isAlone)) return list.length === 0 ? "1" : write(list[0]);
  const parts = list.map((part) => (part.type === "sum" || part.type === "product" ? bracketed(part) : write(part)));
  return parts.reduce((text, part) => text + (/^\d/.test(part) ? " \\cdot " : " ") + part);
}

function write(tree: Tree): string {
  switch (tree.type) {
    case "number":
      return String(tree.value);
    case "name":
      return writeName(tree.name);
    case "decimal":
      return tree.text.replaceAll("*", " ").replace(/e\+?(-?\d+)/g, " \\cdot 10^{$1}");
    case "sum":
      return joinTerms(tree.terms, write);
    case "product": {
      const sign = tree.isNegative ? "-" : "";
      if (tree.below.length === 0) return sign + factors(tree.above, false);
      return `${sign}\\frac{${factors(tree.above, true)}}{${factors(tree.below, true)}}`;
    }
    case "power": {
      const { base, exponent } = tree;
      if (base.type === "call" && OPERATORS.test(base.name) && exponent.type === "number") {
        return `\\${base.name}^{${exponent.value}}${bracketed(base.operands[0])}`;
      }
      const isBare = isAtomic(base) && (base.type !== "call" || base.name === "abs");
      return `${isBare ? write(base) : bracketed(base)}^{${write(exponent)}}`;
    }
    case "call":
      return writeCall(tree.name, tree.operands);
  }
}

function writeCall(name: string, operands: readonly Tree[]): string {
  const inside = operands.map(write).join(", ");
  if (name === "sqrt") return `\\sqrt{${inside}}`;
  if (name === "exp") return inside === "1" ? "\\mathrm{e}" : `e^{${inside}}`;
  if (name === "abs") return `\\left|${inside}\\right|`;
  if (name === "conjugate") return `\\overline{${inside}}`;
  if (name === "re" || name === "im") return `\\operatorname{${name === "re" ? "Re" : "Im"}}\\left(${inside}\\right)`;
  const operator = /^a(sin|tan)$/.test(name)
    ? `\\arc${name.slice(1)}`
    : OPERATORS.test(name)
      ? `\\${name}`
      : `\\operatorname{${name}}`;
  return `${operator}\\left(${inside}\\right)`;
}
