// Images that are drawn with characters, for the formats that can show no others.
import { text } from "../../languages/page/text.ts";
import type { Example, Image, Inline, Paragraph } from "../../languages/page/tree.ts";
import { abridge } from "../../syntax/messages.ts";
import type { FormatContext } from "../format.ts";

/** Cuts a paragraph at each image that `draw` gives a block for. */
export function splitAtPictures<Picture>(
  paragraph: Paragraph,
  draw: (image: Image) => Picture | undefined,
): (Paragraph | Picture)[] {
  if (!paragraph.children.some((node) => node.type === "image")) return [paragraph];
  const parts: (Paragraph | Picture)[] = [];
  let run: Inline[] = [];
  for (const node of paragraph.children) {
    const picture = node.type === "image" ? draw(node) : undefined;
    if (picture === undefined) run.push(node);
    else {
      parts.push({ ...paragraph, children: run }, picture);
      run = [];
    }
  }
  return [...parts, { ...paragraph, children: run }];
}

/** A drawing made of characters, as an example node. */
export function asExample(drawing: string): Example {
  return { type: "example", children: [text(drawing)] };
}

/** An image's `.txt` file as an example node, if it has one. */
export function textPicture(image: Image, context: FormatContext): Example | undefined {
  const found = context.image(image, ["txt"]);
  return found && asExample(found.text());
}

/** For an image that was left within a line: says why it is not drawn. */
export function warnOfUndrawn(image: Image, context: FormatContext, extensions: readonly string[] = ["txt"]): void {
  if (!context.image(image, extensions)) return;
  const reason = `this format cannot draw image "${abridge(image.name)}" within a line`;
  context.warn(image, reason, "put it in a paragraph, outside other markup");
}

/** tcllib's words for an image that is not shown. */
export function imagePlaceholder({ name, label }: Image): string {
  return label ? `IMAGE: ${name} ${label}` : `IMAGE: ${name}`;
}
