import { type Expression, type Grammar, operandsOf, type Position, type Rule } from "@tcllib-ts/grammar";
import { formatList } from "@tcllib-ts/tcl";
import { applyOperator, MAX_DEPTH, modeNamed, operatorOf, TOO_DEEP, WORD_NAMES, wordsOf } from "./operators.ts";
import type { TreeNode } from "./tree.ts";

/** The grammar as the normalized tree that tcllib's plugins pass to each other. */
export function grammarToTree(grammar: Grammar): TreeNode {
  let count = 0;
  const uses = new Map<string, TreeNode[]>();

  const newNode = (attributes: Record<string, string>, position?: Position): TreeNode => ({
    name: `node${++count}`,
    attributes: new Map(Object.entries({ ...attributes, ...(position && rangeAttributes(position)) })),
    children: [],
  });

  const expressionNode = (expression: Expression): TreeNode => {
    const op = operatorOf(expression);
    const words = wordsOf(expression).map((word, index) => [WORD_NAMES.get(op)?.[index], word]);
    const node = newNode({ op, ...Object.fromEntries(words) }, expression.position);
    if (expression.type === "nonterminal") {
      if (!uses.has(expression.name)) uses.set(expression.name, []);
      uses.get(expression.name)?.push(node);
    }
    node.children = operandsOf(expression).map(expressionNode);
    return node;
  };

  const start = expressionNode(grammar.start);
  const definitions = new Map(
    grammar.rules.map(({ name, mode, expression, position }) => {
      const extent = position && { start: position.start, end: (expression.position ?? position).end };
      const node = newNode({ label: name, mode, symbol: name }, extent);
      node.children = [expressionNode(expression)];
      return [name, node];
    }),
  );

  const usersOf = (symbol: string): string[] => uses.get(symbol)?.map((node) => node.name) ?? [];
  for (const [symbol, node] of definitions) node.attributes.set("users", formatList(usersOf(symbol)));
  for (const [symbol, nodes] of uses) {
    for (const node of nodes) node.attributes.set("def", definitions.get(symbol)?.name ?? "");
  }
  const undefinedSymbols = [...uses.keys()].filter((symbol) => !definitions.has(symbol));
  const attributes = {
    definitions: formatList([...definitions].flatMap(([symbol, node]) => [symbol, node.name])),
    name: grammar.name,
    start: start.name,
    symbol: "<StartExpression>",
    undefined: formatList(undefinedSymbols.flatMap((symbol) => [symbol, usersOf(symbol)])),
  };
  return { name: "root", attributes: new Map(Object.entries(attributes)), children: [start, ...definitions.values()] };
}

/** As in `grammar::me_ast`, a range includes its end, and columns count from 0. */
function rangeAttributes({ start, end }: Position): Record<string, string> {
  return {
    range: `${start.offset} ${end.offset - 1}`,
    range_lc: `{${start.line} ${start.column - 1}} {${end.line} ${end.column - 2}}`,
  };
}

/** Reads the grammar in a normalized tree. `fail` is told why a tree is not one. */
export function treeToGrammar(root: TreeNode, fail: (cause: string) => never): Grammar {
  const attribute = (node: TreeNode, key: string): string =>
    node.attributes.get(key) ?? fail(`its node "${node.name}" has no attribute "${key}"`);
  const failAt = (node: TreeNode) => (cause: string) => fail(`at its node "${node.name}", ${cause}`);

  const expressionAt = (node: TreeNode, depth = 0): Expression => {
    if (depth > MAX_DEPTH) fail(TOO_DEEP);
    const operator = attribute(node, "op");
    const words = WORD_NAMES.get(operator)?.map((key) => attribute(node, key)) ?? [];
    const operands = node.children.map((child) => expressionAt(child, depth + 1));
    return applyOperator(operator, words, operands, failAt(node));
  };

  const ruleAt = (node: TreeNode): Rule => {
    if (node.children.length !== 1) failAt(node)("a definition needs one child, its expression");
    const mode = modeNamed(node.attributes.get("mode") ?? "value", failAt(node));
    return { name: attribute(node, "symbol"), mode, expression: expressionAt(node.children[0]) };
  };

  const startName = attribute(root, "start");
  const start = root.children.find((child) => child.name === startName) ?? fail("it has no start expression");
  const rules = root.children.filter((child) => child !== start).map(ruleAt);
  return { name: attribute(root, "name"), start: expressionAt(start), rules };
}
