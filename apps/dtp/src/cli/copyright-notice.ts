import { parseList } from "@tcllib-ts/tcl";

/** tcllib's `-copyright` names the holder, or several as a Tcl list in braces. The library takes whole notices. */
export function copyrightNotice(value = ""): string {
  const holders = /^\s*(?:\{[^{}]*\}\s*)+$/.test(value) ? parseList(value) : [value];
  return holders
    .filter(Boolean)
    .map((holder) => (/^\s*(?:copyright\b|\(c\)|©|public domain)/i.test(holder) ? holder : `Copyright © ${holder}`))
    .join("\n");
}
