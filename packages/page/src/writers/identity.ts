import type { Grammar } from "@tcllib-ts/grammar";
import { formatList } from "@tcllib-ts/tcl";
import type { Writer } from "../manager/plugin.ts";
import type { Assembly } from "../notation/assembly.ts";
import { grammarToTree } from "../notation/grammar-tree.ts";
import { serializeTree, type TreeNode } from "../notation/tree.ts";

export const writer: Writer<"any"> = {
  label: "The data as it is",
  help: `Writes what it is given: a tree or a grammar as the serialization of a [package struct::tree], assembly code as a
Tcl list of the grammar's name and the instructions, text unchanged, and anything else as JSON.`,
  needs: "any",
  write(data, { kind }) {
    if (kind === "grammar") return `${serializeTree(grammarToTree(data as Grammar))}\n`;
    if (kind === "tree") return `${serializeTree(data as TreeNode)}\n`;
    if (kind === "assembly") return `${formatList([(data as Assembly).name, (data as Assembly).instructions])}\n`;
    return typeof data === "string" ? data : `${JSON.stringify(data, undefined, 2)}\n`;
  },
};
