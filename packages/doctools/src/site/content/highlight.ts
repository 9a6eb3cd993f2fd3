import type { ElementContent } from "hast";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import { createLowlight } from "lowlight";
import { doctools, shell, tcl } from "./grammars.ts";
import { classOf, isElement } from "./hast.ts";
import type { Language } from "./languages.ts";

/** A run of text, from the end of the one before. */
export interface Token {
  end: number;
  /** The class that colours it. */
  kind?: string;
}

/** Some grammars take more than linear time, and nobody reads a longer example for its colours. */
const MAX_LENGTH = 20_000;

const lowlight = createLowlight({ doctools, javascript, json, shell, tcl });

export function tokensOf(code: string, language: Language): Token[] {
  if (code.length > MAX_LENGTH) return [];
  const tokens: Token[] = [];
  let end = 0;
  function flatten(nodes: readonly ElementContent[], kind?: string): void {
    for (const node of nodes) {
      if (isElement(node)) flatten(node.children, classOf(node));
      else {
        end += node.value.length;
        tokens.push({ end, kind });
      }
    }
  }
  flatten(lowlight.highlight(language, code, { prefix: "code-" }).children as ElementContent[]);
  return tokens;
}
