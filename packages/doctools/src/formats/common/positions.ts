import type { Node } from "unist";
import type { Located } from "../../syntax/source.ts";
import type { FormatContext } from "../format.ts";

/**
 * Gives a node of hast or mdast the position of the node that it was made from, and returns it.
 * unist's positions are in the document's own file, so that of an included node goes into `data.included`, with its file.
 */
export function withPosition<Made extends Node>(made: Made, { file, position }: Located, context: FormatContext): Made {
  if (position === undefined) return made;
  if (file === undefined || file === context.path) made.position = position;
  else made.data = { ...made.data, included: { file, position } };
  return made;
}
