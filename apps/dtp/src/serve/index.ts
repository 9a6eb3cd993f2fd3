import { Preview, type SiteOptions } from "@tcllib-ts/doctools/site";
import { isDirectory } from "@tcllib-ts/tcl/node";
import { print, report } from "../cli/terminal.ts";
import { PreviewServer } from "./server.ts";
import { Watcher } from "./watcher.ts";

/** Serves a site and keeps it up to date, until the process is stopped. */
export async function servePreview(input: string, options: SiteOptions, port?: number): Promise<void> {
  const preview = new Preview(input, options);
  const server = new PreviewServer(preview);
  const address = await server.listen(port);
  let reported = new Set<string>();

  /** Errors are repeated until they are mended; a warning is printed once. */
  function reportFaults(): void {
    const { faults } = preview.build;
    for (const { text, isError } of faults) if (isError || !reported.has(text)) report(text);
    reported = new Set(faults.map(({ text }) => text));
  }

  const watcher = new Watcher(input, (changed) => {
    preview.rebuild();
    watcher.follow(preview.build.dependencies);
    server.announce();
    reportFaults();
    const errors = preview.build.faults.filter(({ isError }) => isError).length;
    print(`${changed} changed: rebuilt${errors > 0 ? ` with ${errors} ${errors === 1 ? "error" : "errors"}` : ""}\n`);
  });
  await watcher.start(preview.build.dependencies);
  reportFaults();
  const start = isDirectory(input) ? "" : encodeURIComponent(preview.build.site.plan.pages[0].path);
  print(`Serving ${input} at ${address}${start} (Ctrl+C stops)\n`);
}
