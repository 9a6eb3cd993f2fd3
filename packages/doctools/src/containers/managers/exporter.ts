import { FormatError } from "../../syntax/messages.ts";
import { canonicalize, type Model } from "../serial/structure.ts";
import { exportContext } from "./export-context.ts";
import { Manager } from "./manager.ts";
import type { AsyncExportPlugin, ExportPlugin, Settings } from "./plugin.ts";

/** What an exporter starts with. */
export interface ExporterOptions {
  /** Its configuration variables. */
  config?: Settings;
}

/** What `TocExporter` and `IndexExporter` share. A format is a name or a plugin; by default, doctoc or docidx. */
export abstract class Exporter<Serial> extends Manager<ExportPlugin<Serial>> {
  /** @internal */
  protected constructor(
    private readonly model: Model<Serial>,
    builtIn: readonly ExportPlugin<Serial>[],
    { config }: ExporterOptions,
  ) {
    super(model.kind, "export", builtIn, config);
  }

  /** Writes a serialization, given as a plain object or as Tcl text, in a format. tcllib's `export serial`. */
  exportSerial(serial: Serial | string, format?: string | ExportPlugin<Serial>): string {
    const plugin = this.plugin(format);
    const { output, finish } = this.start(serial, plugin);
    return finish(this.settled(output, plugin));
  }

  /** Writes a serialization as `exportSerial` does, and waits for an asynchronous plugin. */
  async exportSerialAsync(serial: Serial | string, format?: string | AsyncExportPlugin<Serial>): Promise<string> {
    const { output, finish } = this.start(serial, this.plugin(format as ExportPlugin<Serial>));
    return finish(await output);
  }

  /** Writes a container's content in a format. tcllib's `export object`. */
  exportObject(container: { serialize(): Serial | string }, format?: string | ExportPlugin<Serial>): string {
    return this.exportSerial(container.serialize(), format);
  }

  private start(
    serial: Serial | string,
    plugin: ExportPlugin<Serial>,
  ): { output: unknown; finish(text: unknown): string } {
    this.lastWarnings = [];
    const settings = this.settingsFor(plugin);
    const warnings = new Set<string>();
    const context = exportContext(settings, (reason) => warnings.add(reason));
    return {
      output: plugin.export(canonicalize(this.model, serial), settings, context),
      finish: (text) => {
        if (typeof text !== "string") {
          throw new FormatError(`the ${plugin.name} plugin gave no text: its export function must return a string`);
        }
        this.lastWarnings = [...warnings];
        return text;
      },
    };
  }
}
