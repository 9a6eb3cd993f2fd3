import { worded } from "@tcllib-ts/tcl";
import { isBlank, type Markup, textOf, visiblePlace } from "./pieces.ts";
import type { Reading } from "./read.ts";
import { describePlace } from "./source.ts";

/** The label and title that a toc or an index starts with, and the commands up to its end. */
export interface Frame {
  label: string;
  title: string;
  commands: Markup[];
}

/** Checks what doctoc and docidx share: `[NAME_begin]` comes first, `[NAME_end]` last, and there is no plain text. */
export function readFrame({ pieces, diagnostics, end }: Reading, name: "toc" | "index"): Frame {
  const frame: Frame = { label: "", title: "", commands: [] };
  const [opener, closer] = [`${name}_begin`, `${name}_end`];
  let opened: Markup | undefined;
  let closed: Markup | undefined;
  for (const piece of pieces) {
    if (isBlank(piece)) continue;
    for (const inner of piece.type === "markup" && piece.depth > 1 ? piece.args.flat() : []) {
      if (inner.type === "text" || isBlank(inner)) continue;
      const reason = worded("nested")`this [${inner.name}] gives no text, so it cannot stand inside another command`;
      diagnostics.error(inner, "nested", reason, worded("nested.hint")`move it out`);
    }
    if (piece.type === "text") {
      diagnostics.error(
        visiblePlace(piece),
        "plain-text",
        worded("plain-text")`text cannot stand between the commands`,
        worded("plain-text.hint")`put it in a [comment {…}]`,
      );
    } else if (closed) {
      const reason = worded(
        "after-end",
      )`[${piece.name}] cannot follow the [${closer}] at ${describePlace(closed, piece)}`;
      diagnostics.error(piece, "after-end", reason, worded("after-end.hint")`move it above, or remove it`);
      break;
    } else if (piece.name === opener && opened?.name === opener) {
      diagnostics.error(
        piece,
        "second-begin",
        worded("second-begin")`there is already a [${opener}] at ${describePlace(opened, piece)}`,
      );
    } else if (piece.name === opener) {
      opened = piece;
      [frame.label, frame.title] = piece.args.map((arg) => textOf(arg));
    } else {
      if (!opened)
        diagnostics.error(
          piece,
          "before-begin",
          worded("before-begin")`[${piece.name}] cannot stand before [${opener}]`,
          worded("before-begin.hint")`start with [${opener} LABEL TITLE]`,
        );
      opened ??= piece;
      if (piece.name === closer) closed = piece;
      else frame.commands.push(piece);
    }
  }
  if (!closed)
    diagnostics.error(end, "unclosed", worded("unclosed")`the document ends without [${opened ? closer : opener}]`);
  return frame;
}
