import type { LoadedPlugin, PluginEntry } from "@tcllib-ts/page";

export const USAGE = `usage: page ?options? ?input ?output??

Reads the input with one plugin, transforms it with others, and writes it with a last one.
A file that is missing or "-" is standard input or output. Options are taken in order;
if none names a plugin, the default is -c peg, which makes a Tcl parser from a PEG.

  -r, -rd, --reader NAME     the reader (default: peg)
  -w, -wr, --writer NAME     the writer (default: me)
  -t, -tr, --transform NAME  one more transform
  -a, --append               put the transforms that follow last (the default)
  -p, --prepend              put them first
  --reset                    forget the transforms so far
  -c, --configuration NAME   the options in a configuration plugin or a file
  --OPTION VALUE             an option of the plugin named before it
  --input-encoding NAME      the input's encoding, if it is not UTF-8, UTF-16 or Latin-1
  -P                         show progress
  -T                         show how long each plugin took
  -v, --verbose, --log       show the plugins' log
  -q, --quiet, --nolog       do not show it (the default)
  -D                         show the files that plugins are loaded from, and stack traces
  --list                     list the plugins that can be loaded
  -h, -?, --help             this text, and the help of the plugins that the options name
  -V, --version              the version

A NAME is predefined, a file, a plugin on PAGE_PLUGINS or in ~/.page/plugin, or an npm package.
`;

/** A plugin's help as plain text, under one line that stands for the heading of its page. */
export async function pluginHelp(plugin: LoadedPlugin): Promise<string> {
  const { convert } = await import("@tcllib-ts/doctools");
  const page = { path: `the help of ${plugin}`, value: await plugin.help() };
  const body = String(convert(page, "text")).replace(/^.*?^DESCRIPTION\n=+\n\n/ms, "");
  const title = `The ${plugin.kind} ${plugin.name}: ${plugin.label}`;
  return `${title}\n${"*".repeat(title.length)}\n\n${body.trimEnd()}\n`;
}

const HEADINGS = {
  config: "Configurations (-c)",
  reader: "Readers (-r)",
  transform: "Transforms (-t)",
  writer: "Writers (-w)",
};

export function listing(entries: readonly PluginEntry[]): string {
  const flow = ({ needs, gives }: PluginEntry): string =>
    [needs && `needs ${needs}`, gives && `gives ${gives}`].filter(Boolean).join(", ");
  const widthOf = (text: (entry: PluginEntry) => string): number =>
    Math.max(...entries.map((entry) => text(entry).length));
  const [nameWidth, labelWidth] = [widthOf(({ name }) => name), widthOf(({ label }) => label)];
  const line = (entry: PluginEntry): string =>
    `  ${entry.name.padEnd(nameWidth)}  ${entry.fault ?? `${entry.label.padEnd(labelWidth)}  ${flow(entry)}`}`.trimEnd();
  return Object.entries(HEADINGS)
    .map(([kind, heading]) => [heading, ...entries.filter((entry) => entry.kind === kind).map(line), ""].join("\n"))
    .join("\n");
}
