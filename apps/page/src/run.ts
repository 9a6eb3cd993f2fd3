import { formatReport, type LoadedPlugin, type PluginManager, type Report } from "@tcllib-ts/page";
import { type RunFiles, writeAll } from "@tcllib-ts/tcl/node";
import type { Choice, Request } from "./arguments.ts";
import { nameOf, readInput, writeOutput } from "./files.ts";

export function tell(line: string): void {
  writeAll(2, `${line}\n`);
}

async function configured<Loaded extends LoadedPlugin>(loading: Promise<Loaded>, choice: Choice): Promise<Loaded> {
  const plugin = await loading;
  for (const [flag, value] of choice.options) plugin.configure({ [flag]: value });
  return plugin.time();
}

/** A reader warns of a fault that a writer may then refuse; only the error is worth showing. */
function show(reports: readonly Report[]): void {
  const key = ({ text, file, from }: Report): string => [text, file, from?.line, from?.column].join("\n");
  const latest = new Map(reports.map((report) => [key(report), report]));
  if (latest.size > 0) tell(Array.from(latest.values(), formatReport).join("\n"));
}

/** Runs the plugins from the input file to the output file. */
export async function run(request: Request, manager: PluginManager, files: RunFiles): Promise<void> {
  const reader = await configured(manager.reader(request.reader.name), request.reader);
  const transforms = [];
  for (const choice of request.transforms) transforms.push(await configured(manager.transform(choice.name), choice));
  const writer = await configured(manager.writer(request.writer.name), request.writer);
  manager.check();

  async function step<Result>(plugin: LoadedPlugin, doing: string, action: () => Promise<Result>): Promise<Result> {
    if (request.progress) tell(`${doing} [${plugin.label}]`);
    const result = await action();
    const time = plugin.getTime();
    if (request.timing)
      tell(`${plugin.kind} ${plugin.name}: ${time === undefined ? "not timeable" : `${time.toFixed(1)} ms`}`);
    return result;
  }

  const reports: Report[] = [];
  manager.reportVia((report) => reports.push(report));
  try {
    const file = nameOf(request.input, "<stdin>");
    const read = async () => manager.read(readInput(request.input, files), { file, encoding: request.encoding });
    let data = await step(reader, `Reading ${file}`, read);
    const characters = data.text?.length ?? 0;
    const rate =
      request.timing && reader.timeable
        ? `, ${Math.round((1000 * characters) / (reader.getTime() || 1))} a second`
        : "";
    if (request.progress || request.timing) tell(`Read ${characters} characters${rate}`);

    for (const transform of transforms)
      data = await step(transform, "Transforming", () => manager.apply(transform, data));

    const output = request.output === "-" ? undefined : request.output;
    const written = await step(writer, `Writing ${output ?? "<stdout>"}`, () => manager.write(data, { output }));
    show(reports.splice(0));
    writeOutput(request.output, written, files);
  } finally {
    show(reports);
  }
}
