import { builtInFormats, type Format, write } from "@tcllib-ts/doctools";
import { VFile } from "vfile";
import type { PluginOption, Writer } from "../manager/plugin.ts";
import { reportMessages } from "../notation/document-messages.ts";

export const formats = builtInFormats;

/** A format of doctools as a writer. Its parameters become options. */
export function documentWriter(format: Format): Writer<"document"> {
  const names = format.parameters ?? [];
  const parameter = (name: string): [string, PluginOption] => [name, { description: "A parameter of the format." }];
  return {
    label: `Document as ${format.name}`,
    help: "Writes what the reader [const doctools] has read, as [syscmd dtp] does in this format.",
    needs: "document",
    options: {
      module: { description: "The module that the page belongs to." },
      copyright: { description: "The notice for a page that has none." },
      ...Object.fromEntries(names.map(parameter)),
    },
    write(tree, context) {
      const { option, files, output } = context;
      const parameters = Object.fromEntries(
        names.flatMap((name) => context.optionValues(name).map((value) => [name, value])),
      );
      const file = new VFile({ path: context.file });
      const text = write(
        tree,
        format,
        { parameters, module: option("module"), copyright: option("copyright"), files, output },
        file,
      );
      reportMessages(file.messages, context);
      return text;
    },
  };
}
