import { formatList, type ListValue } from "@tcllib-ts/tcl";

/** A node of a tree in the manner of tcllib's `struct::tree`. Names are unique in a tree. */
export interface TreeNode {
  name: string;
  attributes: Map<string, string>;
  children: TreeNode[];
}

/** The serialization of `struct::tree`: each node's name, the list index of its parent, and its attributes. */
export function serializeTree(root: TreeNode): string {
  const queue: [TreeNode, ListValue][] = [[root, ""]];
  const list: ListValue[] = [];
  for (const [node, parent] of queue) {
    for (const child of node.children) queue.push([child, list.length]);
    list.push(node.name, parent, [...node.attributes].flat());
  }
  return formatList(list);
}
