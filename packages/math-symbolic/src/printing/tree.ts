// An expression as it is laid out, from which both its text and its LaTeX are written.

export type Tree =
  | { readonly type: "number"; readonly value: bigint }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "sum"; readonly terms: readonly Tree[] }
  | Product
  | { readonly type: "power"; readonly base: Tree; readonly exponent: Tree }
  | { readonly type: "call"; readonly name: string; readonly operands: readonly Tree[] }
  /** Text that stands as it is. */
  | { readonly type: "decimal"; readonly text: string };

/** A signed quotient of two lists of factors. */
export interface Product {
  readonly type: "product";
  readonly isNegative: boolean;
  readonly above: readonly Tree[];
  readonly below: readonly Tree[];
}

export function number(value: bigint): Tree {
  return { type: "number", value };
}

export function name(text: string): Tree {
  return { type: "name", name: text };
}

export function call(functionName: string, ...operands: Tree[]): Tree {
  return { type: "call", name: functionName, operands };
}

export function product(isNegative: boolean, above: readonly Tree[], below: readonly Tree[] = []): Tree {
  if (!isNegative && below.length === 0 && above.length <= 1) return above[0] ?? number(1n);
  return { type: "product", isNegative, above, below };
}

export function isNegative(tree: Tree): tree is Product {
  return tree.type === "product" && tree.isNegative;
}

export function negated(tree: Tree): Tree {
  return tree.type === "product" ? product(!tree.isNegative, tree.above, tree.below) : product(true, [tree]);
}

/** The product with more factors, which go before the time t and the functions: 2*a*(b + c)*t*exp(t). */
export function withFactors(tree: Tree, factors: readonly Tree[]): Tree {
  if (tree.type !== "product")
    return withFactors({ type: "product", isNegative: false, above: [tree], below: [] }, factors);
  const own = tree.above.filter((part) => toText(part) !== "1");
  const place = own.findIndex(
    (part) => /^t\b|\(/.test(toText(part).replace(/^sqrt\(\d+\)$/, "")) || part.type === "sum",
  );
  return product(tree.isNegative, own.toSpliced(place < 0 ? own.length : place, 0, ...factors), tree.below);
}

/** A power with a positive rational exponent. */
export function power(base: Tree, numerator: bigint, denominator = 1n): Tree {
  if (denominator === 1n) return numerator === 1n ? base : { type: "power", base, exponent: number(numerator) };
  if (numerator === 1n && denominator === 2n) return call("sqrt", base);
  return { type: "power", base, exponent: product(false, [number(numerator)], [number(denominator)]) };
}

/** Joins the terms of a sum by their signs. */
export function joinTerms(terms: readonly Tree[], write: (term: Tree) => string): string {
  const signed = (term: Tree) => {
    if (!isNegative(term)) return ` + ${write(term)}`;
    return ` - ${write({ ...term, isNegative: false })}`;
  };
  return write(terms[0]) + terms.slice(1).map(signed).join("");
}

/** Whether a tree needs no brackets as the base of a power. */
export function isAtomic(tree: Tree): boolean {
  return tree.type === "number" || tree.type === "name" || tree.type === "call";
}

const texts = /* @__PURE__ */ new WeakMap<Tree, string>();

/** Text that the grammar of formulas reads back. */
export function toText(tree: Tree): string {
  const text = texts.get(tree) ?? write(tree);
  texts.set(tree, text);
  return text;
}

function write(tree: Tree): string {
  const bracketed = (part: Tree) => (isAtomic(part) ? toText(part) : `(${toText(part)})`);
  const factor = (part: Tree) => (part.type === "power" ? toText(part) : bracketed(part));
  switch (tree.type) {
    case "number":
      return String(tree.value);
    case "name":
      return tree.name;
    case "decimal":
      return tree.text;
    case "sum":
      return joinTerms(tree.terms, toText);
    case "power":
      return `${bracketed(tree.base)}^${bracketed(tree.exponent)}`;
    case "call":
      return `${tree.name}(${tree.operands.map(toText).join(", ")})`;
    case "product": {
      const above = (tree.isNegative ? "-" : "") + (tree.above.map(factor).join("*") || "1");
      const below = tree.below.map(factor).join("*");
      return tree.below.length === 0 ? above : `${above}/${tree.below.length > 1 ? `(${below})` : below}`;
    }
  }
}

/** The tree with the shortest text. A later one must be shorter by `margin` to win. */
export function shortest(trees: readonly Tree[], margin = 0): Tree {
  return trees.reduce((best, tree) => (toText(tree).length + margin < toText(best).length ? tree : best));
}
