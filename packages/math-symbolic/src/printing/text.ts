// Printing. The normal form is made for deciding, so several readable forms are laid out and the shortest is taken.
import { QQbar } from "@tcllib-ts/math-ball";
import { abbreviate } from "@tcllib-ts/math-exact/generic";
import { quadraticIn } from "../decisions/sign.ts";
import {
  type Atom,
  type AtomOf,
  atom,
  atomsIn,
  type Fraction,
  isConstant,
  isImaginaryUnit,
  type SymbolAtom,
} from "../normal-form/atoms.ts";
import { compare, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { commonFactor, irreducibleFactors } from "../normal-form/packing.ts";
import * as free from "../normal-form/polynomials.ts";
import { polynomial } from "../normal-form/relations.ts";
import { printedForm } from "./exponentials.ts";
import { Layout } from "./layout.ts";
import { withArcsines, withJoinedLogarithms } from "./logarithms.ts";
import { FACTORED_MARGIN, MOST_SEARCHED_TERMS, overInteger, overSums } from "./quotients.ts";
import { inRealParts } from "./real-parts.ts";
import * as trees from "./tree.ts";
import { shortest, type Tree, toText } from "./tree.ts";
import { withWholePowers } from "./whole-powers.ts";

const MOST_FACTORED_TERMS = 130;

const known = /* @__PURE__ */ new WeakMap<Atom | Fraction, Tree>();
const layout = /* @__PURE__ */ new Layout((base) => remembered(base, () => atomTree(base)));

function remembered(key: Atom | Fraction, build: () => Tree): Tree {
  const tree = known.get(key) ?? build();
  known.set(key, tree);
  return tree;
}

export function textOf(x: Fraction): string {
  return toText(treeOf(x));
}

/** The text for a message. */
export function quoted(x: Fraction): string {
  return fractions.termCount(x) > MOST_SEARCHED_TERMS
    ? `an expression of ${fractions.termCount(x)} terms`
    : abbreviate(textOf(x));
}

export function treeOf(x: Fraction): Tree {
  if (fractions.isPlainZero(x)) return trees.number(0n);
  return remembered(x, () => {
    const named = withArcsines(inRealParts(x));
    const shown = withJoinedLogarithms(
      fractions.termCount(named) > MOST_SEARCHED_TERMS ? named : withWholePowers(named),
    );
    if (free.isInteger(shown.denominator)) return shortest([overInteger(layout, shown), ...factored(x)]);
    return shortest([...factored(x), shortest(overSums(layout, shown))], 1);
  });
}

/** In exp(-(a + b)*t), the common factor is worth a few characters. */
function argumentTree(x: Fraction): Tree {
  return shortest([...factored(x), treeOf(x)], FACTORED_MARGIN);
}

/** x as a product with the sums that divide its numerator, if that has several factors. */
function factored(x: Fraction): Tree[] {
  const { numerator } = x;
  if (numerator.length < 2 || numerator.length > MOST_FACTORED_TERMS || isConstant(x)) return [];
  // Only sums of symbols are pulled out, and those divide the coefficient of each product of other atoms.
  const coefficients = free
    .groupBy(numerator, (base) => base.kind !== "symbol" && base.kind !== "pi")
    .map(([, f]) => f);
  const shared = coefficients.reduce((f, g) => commonFactor(f, g)?.[0] ?? free.UNIT);
  const factors = irreducibleFactors(shared).map(
    ([f, count]) => [polynomial(layout.leadsNegative(f) ? free.scale(f, -1n) : f), BigInt(count)] as const,
  );
  if (factors.length === 0) return [];
  const left = fractions.quotient(
    polynomial(numerator),
    fractions.product(factors.map(([factor, count]) => fractions.raise(factor, count))),
  );
  if (factors.length === 1 && factors[0][1] === 1n && free.isInteger(left.numerator)) return [];
  const rest = { numerator: left.numerator, denominator: free.multiply(left.denominator, x.denominator) };
  const sums = factors.map(([factor, count]) => trees.power(layout.expanded(factor.numerator), count));
  return [
    trees.withFactors(
      treeOf(rest),
      sums.sort((a, b) => (toText(a) < toText(b) ? -1 : 1)),
    ),
  ];
}

/** Whether x, as printed, starts with a minus sign once its terms are in order. */
export function leadsNegative(x: Fraction): boolean {
  return layout.leadsNegative(printedForm(x.numerator, 1n));
}

function atomTree(base: Atom): Tree {
  switch (base.kind) {
    case "symbol":
      return trees.name(base.name);
    case "pi":
      return trees.name("pi");
    case "exp":
    case "log":
      return trees.call(base.kind, treeOf(base.argument));
    case "wave":
    case "call":
      return trees.call(base.name, argumentTree(base.argument));
    case "power":
      return base.base
        ? { type: "power", base: treeOf(base.base), exponent: treeOf(base.exponent) }
        : trees.call("exp", argumentTree(base.exponent));
    case "angle":
      return fractions.isIdentical(base.x, fractions.ONE)
        ? trees.call("atan", treeOf(base.y))
        : trees.call("atan2", treeOf(base.y), treeOf(base.x));
    case "conjugate":
      return trees.call("conjugate", atomTree(base.of));
    case "unreduced":
      return atomTree(base.of);
    case "root":
      return rootTree(base);
    case "radical":
      if (isImaginaryUnit(base)) return trees.name("i");
      if (!base.absoluteOf) return shortest([treeOf(base.base), ...completedSquares(base.base)]);
      return trees.call(
        "abs",
        treeOf(leadsNegative(base.absoluteOf) ? fractions.neg(base.absoluteOf) : base.absoluteOf),
      );
  }
}

/** (a − d)² + 4·b·c in place of its expansion. */
function completedSquares(x: Fraction): Tree[] {
  if (!free.isUnit(x.denominator) || x.numerator.length > 24) return [];
  const symbols = atomsIn(x.numerator).filter((base): base is SymbolAtom => base.kind === "symbol");
  for (const base of symbols.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const [A, B] = quadraticIn(x.numerator, base) ?? [];
    if (!A || !B || !free.isInteger(A) || A[0].coefficient < 0n) continue;
    const shift = fractions.fraction(B, free.scale(A, 2n));
    const linear = polynomial(fractions.add(fractions.fromAtom(base), shift).numerator);
    const size = fractions.quotient(polynomial(A), fractions.raise(polynomial(shift.denominator), 2n));
    const rest = fractions.sub(x, fractions.product([size, linear, linear]));
    const isShorter = rest.numerator.length > 0 && rest.numerator.length < x.numerator.length - 2;
    if (!free.isUnit(size.denominator) || !isShorter) continue;
    const square = trees.power(treeOf(leadsNegative(linear) ? fractions.neg(linear) : linear), 2n);
    const first = free.isUnit(size.numerator) ? square : trees.product(false, [treeOf(size), square]);
    const others = shortest([treeOf(rest), ...completedSquares(rest)]);
    return [{ type: "sum", terms: [first, ...(others.type === "sum" ? others.terms : [others])] }];
  }
  return [];
}

/** `root(x^3 - 2, 1.259921050)` for a number, as QQbar writes it, and else `root(x^3 + a*x + 1, x, 0)`. */
function rootTree({ coefficients, which, symbols }: AtomOf<"root">): Tree {
  let name = "x";
  for (let k = 0; symbols.some((symbol) => symbol.name === name); k++) name = ["z", "lambda"][k] ?? `x${k}`;
  const variable = atom({ kind: "symbol", name, domain: "complex" }, "complex");
  const f = fractions.dot(
    [...coefficients, fractions.ONE],
    [...coefficients, 0].map((_, k) => fractions.fromAtom(variable, whole(k))),
  );
  const terms = free
    .splitBy(f.numerator, variable)
    .sort(([p], [q]) => compare(q, p))
    .map(([q, part]) => {
      const coefficient = polynomial(part);
      if (q.numerator === 0n) return treeOf(coefficient);
      const isNegative = leadsNegative(coefficient);
      const tree = treeOf(isNegative ? fractions.neg(coefficient) : coefficient);
      const factors =
        tree.type === "product" && !tree.isNegative && tree.below.length === 0
          ? tree.above
          : toText(tree) === "1"
            ? []
            : [tree];
      return trees.product(isNegative, [...factors, trees.power(trees.name(name), q.numerator)]);
    });
  const sum: Tree = { type: "sum", terms: terms.flatMap((term) => (term.type === "sum" ? term.terms : [term])) };
  if (typeof which === "number") return trees.call("root", sum, trees.name(name), trees.number(BigInt(which)));
  const text = /^root\(.*, (.*)\)$/.exec(String(which))?.[1] ?? QQbar.toDecimal(which, 30);
  return trees.call("root", sum, { type: "decimal", text });
}
