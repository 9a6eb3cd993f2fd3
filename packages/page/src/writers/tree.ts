import type { Writer } from "../manager/plugin.ts";
import type { TreeNode } from "../notation/tree.ts";

function nodeText({ name, attributes }: TreeNode, depth: number): string {
  const head = `${"  ".repeat(depth)}${name} <`;
  const keys = [...attributes.keys()].sort();
  const width = keys.reduce((widest, key) => Math.max(widest, key.length), 0);
  const lines = keys.map((key) => ` ${key.padEnd(width)} = ${attributes.get(key)}`);
  return `${head}${lines.join(`\n${" ".repeat(head.length)}`)}${lines.length > 0 ? " " : ""}>\n`;
}

export const writer: Writer<"tree"> = {
  label: "Indented tree",
  help: "Writes a tree, or the tree of a grammar, for people to read: each node under its parent, with its attributes.",
  needs: "tree",
  write(root) {
    let text = "";
    const stack: [TreeNode, number][] = [[root, 0]];
    for (let entry = stack.pop(); entry; entry = stack.pop()) {
      const [node, depth] = entry;
      text += nodeText(node, depth);
      for (const child of node.children.toReversed()) stack.push([child, depth + 1]);
    }
    return text;
  },
};
