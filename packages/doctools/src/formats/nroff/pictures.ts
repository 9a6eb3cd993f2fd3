import { abridge, asExample, type Example, type FormatContext, type Image, imagePlaceholder } from "../toolkit.ts";
import { escapeProse, textLine } from "./escape.ts";

/** Text comes first, since a terminal can show it. */
export const PICTURE_FILES = ["txt", "pic"];

/** Lines for the pic preprocessor, ready to write. */
export interface Diagram {
  type: "diagram";
  source: string;
}

/** What pic would hand to troff or to the shell, or read from another file, and the macros that could spell it. */
const NOT_A_DRAWING = /^[ \t]*[.']|\\|[^\t\n -~]|(?<![A-Za-z_])(?:sh|copy|command|define)\b/m;

export function picture(image: Image, context: FormatContext): Example | Diagram | undefined {
  const found = context.image(image, PICTURE_FILES);
  if (!found) return undefined;
  if (found.extension === "txt") return asExample(found.text());

  const content = found.text().trim();
  const lines = content.split("\n");
  const inner = lines.slice(1, -1).join("\n");
  // Some .pic files are only a text picture between these two requests.
  if (lines[0] === ".nf" && lines.at(-1) === ".fi") return asExample(inner);

  const drawing = lines[0].startsWith(".PS") && lines.at(-1) === ".PE" ? inner : content;
  const standIn = textLine(escapeProse(imagePlaceholder(image)));
  if (NOT_A_DRAWING.test(drawing)) {
    const reason = `image "${abridge(image.name)}" is left out, since its pic file could do more than draw`;
    context.warn(image, reason, "remove requests, backslashes, characters beyond ASCII, sh, copy, command and define");
    return { type: "diagram", source: standIn };
  }
  // Only a typesetter draws it: mandoc knows no pic, and a terminal garbles it.
  return { type: "diagram", source: `.ie t \\{\\\n.PS\n${drawing}\n.PE\n.\\}\n.el \\{\\\n${standIn}\n.\\}` };
}
