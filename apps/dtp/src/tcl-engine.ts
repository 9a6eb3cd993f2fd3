// The child process of the Tcl packages in apps/tcl. It answers one request after another, until its input closes.
import type { DocumentKind } from "@tcllib-ts/doctools";
import { RunFiles } from "@tcllib-ts/tcl/node";
import { markupSummary } from "./cli/markup-summary.ts";
import { main } from "./cli/program.ts";
import { redirectReports } from "./cli/terminal.ts";
import { dtplite } from "./commands/dtplite.ts";
import { receive, send } from "./engine/messages.ts";
import { formatText, parametersOf } from "./engine/objects.ts";

/** Ours carries the requests. */
function callersInput(): Uint8Array {
  send(["stdin"]);
  return Buffer.from(receive()?.[0] ?? "");
}

/** The fields of the reply, or `undefined` if what was reported is a failure. */
async function answer([request, ...words]: string[], reports: string[]): Promise<readonly string[] | undefined> {
  const report = (message: string): void => void reports.push(message);
  switch (request) {
    case "help":
      return [markupSummary(words[0] as DocumentKind)];
    case "load":
      return parametersOf(words[0] as DocumentKind, words[1]);
    case "format": {
      const result = await formatText(words, report);
      return result === undefined ? undefined : [result, ...reports];
    }
    case "dtplite": {
      process.exitCode = 0;
      redirectReports(report);
      await main(dtplite, words, new RunFiles(callersInput));
      return process.exitCode ? undefined : reports;
    }
    default:
      throw new Error(`unknown request "${request}"`);
  }
}

async function serve(): Promise<void> {
  for (let message = receive(); message; message = receive()) {
    const [folder, ...request] = message;
    const reports: string[] = [];
    try {
      process.chdir(folder);
      const fields = await answer(request, reports);
      send(fields ? ["ok", ...fields] : ["error", reports.join("\n")]);
    } catch (error) {
      send(["error", [...reports, error instanceof Error ? error.message : String(error)].join("\n")]);
    }
    // Windows cannot remove a folder in which a process stands.
    process.chdir("/");
  }
  // A plugin's timer must not outlive the caller.
  process.exit(0);
}

void serve();
