import { ContainerError, requireText } from "./errors.ts";
import type { Exporter } from "./managers/exporter.ts";
import type { Importer } from "./managers/importer.ts";
import type { ExportPlugin, ImportPlugin } from "./managers/plugin.ts";
import { canonicalize, type Model } from "./serial/structure.ts";

type AttachedImporter<Serial> = Pick<Importer<Serial>, "importText">;
type AttachedExporter<Serial> = Pick<Exporter<Serial>, "exportObject">;

/** What `TocContainer` and `IndexContainer` share. A call that throws changes nothing. */
export abstract class Container<Serial> {
  private heading = { label: "", title: "" };
  private attachedImporter?: AttachedImporter<Serial>;
  private attachedExporter?: AttachedExporter<Serial>;

  /** @internal */
  protected constructor(private readonly model: Model<Serial>) {}

  /** @internal */
  protected abstract snapshot(): Serial;

  /** @internal Makes `serial` the content. With `isExtension`, it holds all that is there now. */
  protected abstract load(serial: Serial, isExtension: boolean): void;

  /** The label of the whole, after setting it if `text` is given. */
  label(text?: string): string {
    if (text !== undefined) this.heading.label = requireText(text, "the label");
    return this.heading.label;
  }

  /** The title of the whole, after setting it if `text` is given. */
  title(text?: string): string {
    if (text !== undefined) this.heading.title = requireText(text, "the title");
    return this.heading.title;
  }

  /** The importer that `deserialize` and `merge` use for a format, after attaching `manager`. `null` detaches it. */
  importer(manager?: AttachedImporter<Serial> | null): AttachedImporter<Serial> | undefined {
    if (manager !== undefined) this.attachedImporter = manager ?? undefined;
    return this.attachedImporter;
  }

  /** The exporter that `serialize` uses for a format, after attaching `manager`. `null` detaches it. */
  exporter(manager?: AttachedExporter<Serial> | null): AttachedExporter<Serial> | undefined {
    if (manager !== undefined) this.attachedExporter = manager ?? undefined;
    return this.attachedExporter;
  }

  /** Replaces the content by a serialization or, with `format`, by a text in that format. tcllib's `deserialize =`. */
  deserialize(data: Serial | string | Uint8Array, format?: string | ImportPlugin<Serial>): void {
    this.load(this.read(data, format), false);
  }

  /** Like `deserialize`, but adds to the content. tcllib's `deserialize +=`. */
  merge(data: Serial | string | Uint8Array, format?: string | ImportPlugin<Serial>): void {
    this.load(this.model.merge(this.snapshot(), this.read(data, format)), true);
  }

  /** The canonical serialization, as a new plain object. */
  serialize(): Serial;
  /** The content as text in a format, written by the attached exporter. */
  serialize(format: string | ExportPlugin<Serial>): string;
  serialize(format?: string | ExportPlugin<Serial>): Serial | string {
    if (!format) return this.snapshot();
    if (!this.attachedExporter) throw this.noManager("Exporter");
    return this.attachedExporter.exportObject(this, format);
  }

  /** Lets `JSON.stringify` write a container, in a form that tcllib can import. */
  toJSON(): Serial {
    return this.snapshot();
  }

  private read(data: Serial | string | Uint8Array, format?: string | ImportPlugin<Serial>): Serial {
    if (!format) return canonicalize(this.model, data);
    if (!this.attachedImporter) throw this.noManager("Importer");
    return canonicalize(this.model, this.attachedImporter.importText(data as string | Uint8Array, format));
  }

  private noManager(role: "Importer" | "Exporter"): ContainerError {
    const method = role.toLowerCase();
    const manager = `${this.model.kind === "toc" ? "Toc" : "Index"}${role}`;
    return new ContainerError(`a format needs an ${method}, and none is attached; call ${method}(new ${manager}())`);
  }
}
