import { PageError, type PluginManager } from "@tcllib-ts/page";
import { diskManager } from "@tcllib-ts/page/node";
import { FileError, RunFiles, writeAll } from "@tcllib-ts/tcl/node";
import manifest from "../../../package.json" with { type: "json" };
import { type Request, readArguments } from "./arguments.ts";
import { listing, pluginHelp, USAGE } from "./help.ts";
import { run, tell } from "./run.ts";

/** Help is given whatever else is wrong, so a plugin that cannot be loaded only gets a note. */
async function showHelp({ reader, transforms, writer }: Request, manager: PluginManager): Promise<void> {
  writeAll(1, USAGE);
  const loaders = [
    () => manager.reader(reader.name),
    ...transforms.map(
      ({ name }) =>
        () =>
          manager.transform(name),
    ),
    () => manager.writer(writer.name),
  ];
  for (const load of loaders) {
    await load()
      .then(pluginHelp)
      .then((text) => writeAll(1, `\n${text}`), explain);
  }
}

function explain(error: unknown): void {
  if (error instanceof FileError) tell(error.message);
  // The errors of the input have been shown already.
  else if (!(error instanceof PageError && error.reports.length > 0)) tell(`page: error: ${(error as Error).message}`);
}

async function main(words: string[]): Promise<void> {
  // Configurations are loaded while the options are still being read.
  let debug = words.includes("-D");
  const runFiles = new RunFiles();
  const manager = diskManager({
    runFiles,
    onLoad: (kind, path) => debug && tell(`page: debug: loading the ${kind} ${path}`),
  });
  try {
    const request = await readArguments(words, (name) => manager.configuration(name));
    debug = request.debug;
    if (request.log || debug) manager.log((level, text) => tell(`page: ${level}: ${text}`));
    if (request.query === "version") writeAll(1, `page ${manifest.version} (${manifest.name})\n`);
    else if (request.query === "list") writeAll(1, listing(await manager.list()));
    else if (request.query === "help") await showHelp(request, manager);
    else if (request.fault) throw request.fault;
    else await run(request, manager, runFiles);
  } catch (error) {
    explain(error);
    if (debug) tell(String((((error as Error).cause ?? error) as Error).stack));
    process.exitCode = 1;
  }
}

void main(process.argv.slice(2));
