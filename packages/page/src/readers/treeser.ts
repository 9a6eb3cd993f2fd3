import type { Reader } from "../manager/plugin.ts";
import { Source, type Word } from "../notation/source.ts";
import type { TreeNode } from "../notation/tree.ts";

function readTree(source: Source): TreeNode {
  const words = source.elements(source.whole());
  if (words.length === 0 || words.length % 3 !== 0) {
    source.expected("three elements for each node (name, parent and attributes)", source.text.length);
  }

  const names = new Set<string>();
  const entries: { node: TreeNode; name: Word; parent: Word }[] = [];
  for (let at = 0; at < words.length; at += 3) {
    const [name, parent, dictionary] = words.slice(at, at + 3);
    if (names.has(name.value)) source.fail(`there is already a node "${name.value}"`, name);
    names.add(name.value);
    const attributes = new Map(source.pairs(dictionary).map(([key, { value }]) => [key.value, value]));
    entries.push({ node: { name: name.value, attributes, children: [] }, name, parent });
  }

  const [root, second] = entries.filter(({ parent }) => parent.value === "");
  for (const { node, name, parent } of entries) {
    if (parent.value === "") continue;
    const above = /^\d+$/.test(parent.value) ? entries[Number(parent.value) / 3] : undefined;
    if (!above) source.fail(`the parent of "${name.value}" must be the list index of a node's name`, parent);
    above.node.children.push(node);
  }
  if (!root) source.fail("the tree has no root: every node has a parent", words[0]);
  if (second) source.fail(`"${second.name.value}" has no parent, but "${root.name.value}" is the root`, second.name);

  const attached = new Set([root.node]);
  for (const node of attached) for (const child of node.children) attached.add(child);
  const loose = entries.find(({ node }) => !attached.has(node));
  if (loose) source.fail(`the parents of "${loose.name.value}" form a cycle`, loose.name);
  return root.node;
}

export const reader: Reader<"tree"> = {
  label: "Serialized tree",
  help: `Reads and checks the serialization of any [package struct::tree]. If it is the tree of a grammar, as the writer
[const identity] writes it, every plugin for grammars can follow.`,
  gives: "tree",
  keepsReturns: true,
  read: (text, context) => readTree(new Source(text, context)),
};
