import { closestName } from "@tcllib-ts/tcl";
import { FormatError } from "../../syntax/messages.ts";
import { quoted } from "../errors.ts";
import { Configuration } from "./configuration.ts";
import type { ContainerPlugin, Settings } from "./plugin.ts";

const KIND_NAMES = { toc: "a table of contents", index: "a keyword index" };

/** What importers and exporters share: a configuration, and plugins by name. */
export abstract class Manager<Plugin extends ContainerPlugin> {
  /** The variables that each plugin gets. */
  readonly config: Configuration;
  /** @internal */
  protected lastWarnings: string[] = [];
  private readonly plugins: Map<string, Plugin>;
  private readonly defaultFormat: string;

  /** @internal The first of `builtIn` is the default. */
  protected constructor(
    private readonly kind: "toc" | "index",
    private readonly verb: "import" | "export",
    builtIn: readonly Plugin[],
    config: Settings = {},
  ) {
    this.config = new Configuration(config);
    this.plugins = new Map(builtIn.map((plugin) => [plugin.name, plugin]));
    this.defaultFormat = builtIn[0].name;
  }

  /** Makes a plugin known to this manager by its name, in place of any other of that name. */
  register(plugin: Plugin): void {
    this.plugins.set(this.checked(plugin).name, plugin);
  }

  /** The names of the formats that it knows. */
  formats(): string[] {
    return [...this.plugins.keys()];
  }

  /** The plugin for a format; without one, for doctoc or docidx. Throws a `FormatError`. */
  plugin(format?: string | Plugin): Plugin {
    if (format && typeof format !== "string") return this.checked(format);
    const name = format || this.defaultFormat;
    const plugin = this.plugins.get(name);
    if (plugin) return plugin;
    const meant = closestName(name, this.formats());
    const advice = meant ? `did you mean ${meant}?` : `choose from ${this.formats().join(", ")}`;
    throw new FormatError(`${KIND_NAMES[this.kind]} has no ${this.verb} format ${quoted(name)}; ${advice}`);
  }

  /** The warnings of the last import or export. */
  warnings(): string[] {
    return [...this.lastWarnings];
  }

  /** @internal As in tcllib, `user` and `format` say what is so, whatever they were set to. */
  protected settingsFor({ name }: Plugin): Settings {
    const settings = this.config.get();
    const { USER, LOGNAME, USERNAME } = globalThis.process?.env ?? {};
    return { ...settings, user: USER || LOGNAME || USERNAME || (settings.user ?? ""), format: name };
  }

  /** @internal Passes a plugin's result on, unless it is a promise. */
  protected settled<Result>(result: Result, { name }: Plugin): Result {
    if (!(result instanceof Promise)) return result;
    // The refusal is the one fault to report; whatever the plugin goes on to do must not end the process.
    result.catch(() => {});
    const method = this.verb === "export" ? "exportSerialAsync" : "importTextAsync";
    throw new FormatError(`the ${name} plugin is asynchronous, and this call cannot wait for it; await ${method}`);
  }

  private checked(plugin: Plugin): Plugin {
    if (typeof plugin?.name !== "string" || plugin.name === "") {
      throw new FormatError(`an ${this.verb} plugin is an object with a name and an ${this.verb} function`);
    }
    if (typeof (plugin as Plugin & Settings)[this.verb] !== "function") {
      throw new FormatError(`the ${plugin.name} plugin has no ${this.verb} function`);
    }
    if ((plugin.kind ?? this.kind) !== this.kind) {
      throw new FormatError(`the ${plugin.name} plugin cannot ${this.verb} ${KIND_NAMES[this.kind]}`);
    }
    return plugin;
  }
}
