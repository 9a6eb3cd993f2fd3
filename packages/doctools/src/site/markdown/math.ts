// TeX between dollar signs, as MathML, which browsers draw with no script and no font of ours.
import type { Element, ElementContent, Root } from "hast";
import { mathFromMarkdown } from "mdast-util-math";
import { math } from "micromark-extension-math";
import type { Construct } from "micromark-util-types";
import temml from "temml";
import type { Processor } from "unified";
import type { Position } from "unist";
import { SKIP, visit } from "unist-util-visit";
import { textOf } from "../content/hast.ts";

const DOLLAR = 36;

/** As remark-math, but `$5 or $10` and `$name and $value` stay text: Tcl's manuals are full of such. */
export function remarkMath(this: Processor): undefined {
  const { flow, text } = math();
  const inline = text?.[DOLLAR] as Construct;
  const guarded: Construct = {
    ...inline,
    tokenize(effects, accept, reject) {
      const decide: typeof accept = (next) => {
        const written = this.sliceSerialize(this.events[this.events.length - 1][1]);
        const goesOn = next !== null && next > 0 && /[\w{]/.test(String.fromCharCode(next));
        const isMath = written.startsWith("$$") || (!/^\$\s|\s\$$/.test(written) && !goesOn);
        return isMath ? accept(next) : reject(next);
      };
      return inline.tokenize.call(this, effects, decide, reject);
    },
  };
  const data = this.data();
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), { flow, text: { [DOLLAR]: guarded } }];
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), mathFromMarkdown()];
}

const isMath = (node: ElementContent | undefined): node is Element =>
  node?.type === "element" &&
  node.tagName === "code" &&
  String(node.properties.className).split(",").includes("language-math");

/** A formula with a fault stays as it was written. */
export function typesetMath(tree: Root, warn: (position: Position | undefined, reason: string) => void): void {
  visit(tree, "element", (node) => {
    const [only, ...others] = node.children;
    const isAlone = others.length === 0 && isMath(only);
    // `$$x$$` on a line of its own is a display too, and is longer than its TeX by four signs.
    const span = (only?.position?.end.offset ?? 0) - (only?.position?.start.offset ?? 0);
    const tex = textOf(isMath(node) ? [node] : isAlone ? [only] : []).trim();
    const isDisplay = isAlone && (node.tagName === "pre" || (node.tagName === "p" && span >= tex.length + 4));
    if (!isDisplay && !isMath(node)) return undefined;
    try {
      const options = { displayMode: isDisplay, throwOnError: true, trust: false };
      const value = temml.renderToString(tex.replace(/^`(.*)`$/s, "$1"), options);
      node.tagName = isDisplay ? "div" : "span";
      node.properties = isDisplay ? { className: ["formula"], tabindex: "0" } : {};
      node.children = [{ type: "raw", value }];
    } catch (error) {
      // After the position, the message quotes the formula, which ours does already.
      const [cause] = (error as Error).message.trim().split(/\n|(?<=at position \d+):/);
      warn(node.position, `this formula is shown as it was written: ${cause}`);
    }
    return SKIP;
  });
}
