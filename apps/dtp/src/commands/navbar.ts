import { pathToAddress } from "@tcllib-ts/doctools";
import { type Button, navigationBar, relativePath } from "@tcllib-ts/doctools/internal";
import { FileError } from "@tcllib-ts/tcl/node";
import { absolute, ENCODING, emit, OUT, readMap } from "../cli/shared.ts";
import { type CommandSpec, UsageError } from "../cli/specification.ts";

export const navbar: CommandSpec = {
  name: "navbar",
  summary: "Make a navigation bar in HTML, for a header.",
  description:
    "A button is three words: an input of the map, a label, and a mode. /on links to the input's output, /off shows only the label, and /pass takes the first word as the address.",
  operands: {
    "<map>": "a file from `dtp map`",
    "<base>": "the input whose output will hold the bar",
    "[buttons...]": "INPUT LABEL /on|/off|/pass, for each button",
  },
  options: [OUT, ENCODING],
  dashedOperands: true,
  examples: ["dtp navbar pages.map _toc_ _toc_ Contents /off _index_ Index /on > toc.nav"],

  run([mapFile, base, ...words], options) {
    if (words.length % 3 !== 0) throw new UsageError("each button takes three words: INPUT LABEL /on|/off|/pass");
    const map = readMap(mapFile, options);
    const outputOf = (input: string): string => {
      const output = map.get(input);
      if (output === undefined) throw new FileError(mapFile, `the map has no line for "${input}"`);
      return absolute(output);
    };
    const buttons: Button[] = [];
    for (let at = 0; at < words.length; at += 3) {
      const [input, label, mode] = words.slice(at, at + 3);
      if (mode === "/on") buttons.push({ label, url: pathToAddress(relativePath(outputOf(base), outputOf(input))) });
      else if (mode === "/pass") buttons.push({ label, url: input });
      else if (mode === "/off") buttons.push({ label });
      else throw new UsageError(`the mode of the button "${label}" is "${mode}", but must be /on, /off or /pass`);
    }
    emit(navigationBar(buttons), options);
  },
};
