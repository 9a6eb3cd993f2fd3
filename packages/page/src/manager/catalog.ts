import type { Format } from "@tcllib-ts/doctools";
import { closestName } from "@tcllib-ts/tcl";
import { builtInNames, builtInPlugin } from "./built-in.ts";
import type { PluginKind, PluginSource, Plugins } from "./plugin.ts";
import { messageOf, PageError } from "./reports.ts";

/** A plugin that can be loaded by its name. */
export interface PluginEntry {
  kind: PluginKind;
  name: string;
  label: string;
  needs?: string;
  gives?: string;
  builtIn: boolean;
  /** Why it cannot be loaded, if it cannot. */
  fault?: string;
}

type Fields = Record<string, unknown>;

/** The member by which a plugin of each kind is known, and the texts that it must have. */
const SHAPES: Record<PluginKind, { member: string; texts: string[] }> = {
  config: { member: "arguments", texts: ["label"] },
  reader: { member: "read", texts: ["label", "gives"] },
  transform: { member: "transform", texts: ["label", "needs", "gives"] },
  writer: { member: "write", texts: ["label", "needs"] },
};

const KINDS = Object.keys(SHAPES) as PluginKind[];

function isKind(kind: PluginKind, candidate: Fields): boolean {
  const member = candidate[SHAPES[kind].member];
  if (kind !== "config") return typeof member === "function";
  return Array.isArray(member) && member.every((word) => typeof word === "string");
}

/** The plugin in a module: the export named after its kind, the default export, or the module itself. */
export async function pluginIn<Kind extends PluginKind>(
  kind: Kind,
  name: string,
  module: unknown,
): Promise<Plugins[Kind] | undefined> {
  const outer = (module ?? {}) as Fields;
  const candidates = [outer[kind], (outer.default as Fields | undefined)?.[kind], outer.default, outer];
  for (const candidate of candidates.filter((value) => value && typeof value === "object") as Fields[]) {
    if (isKind(kind, candidate)) {
      const missing = SHAPES[kind].texts.find((text) => typeof candidate[text] !== "string");
      if (missing) throw new PageError(`the ${kind} "${name}" lacks the string "${missing}"`);
      return candidate as unknown as Plugins[Kind];
    }
    if (kind === "writer" && ["page", "toc", "index"].some((member) => typeof candidate[member] === "function")) {
      const { documentWriter } = await import("../writers/document.ts");
      return documentWriter({ name, extension: name, ...candidate } as Format) as unknown as Plugins[Kind];
    }
  }
  return undefined;
}

export function notAPlugin(kind: PluginKind, name: string): PageError {
  const member = kind === "config" ? 'an array of strings, "arguments"' : `a function "${SHAPES[kind].member}"`;
  return new PageError(`"${name}" is no ${kind} plugin: it must export an object with ${member}`);
}

/** The predefined plugins, and behind them those of a source. */
export class Catalog {
  constructor(private readonly source?: PluginSource) {}

  /** Throws a {@link PageError} that says what there is instead. */
  async load<Kind extends PluginKind>(kind: Kind, name: string): Promise<Plugins[Kind]> {
    const { plugin, sawModule } = await this.search(kind, name);
    if (plugin) return plugin;
    if (sawModule) throw notAPlugin(kind, name);
    if (/[/\\]|\.[cm]?js$/.test(name) && !name.startsWith("@")) {
      throw new PageError(`cannot load the ${kind} ${name}: no such file`);
    }
    const names = await builtInNames(kind);
    const meant = closestName(name, [...names, ...(this.source?.names?.(kind) ?? [])]);
    const advice = meant ? `did you mean "${meant}"?` : `the predefined ones are ${names.join(", ")}`;
    throw new PageError(`there is no ${kind} "${name}"; ${advice}`);
  }

  async list(): Promise<PluginEntry[]> {
    const entries: PluginEntry[] = [];
    for (const kind of KINDS) {
      const predefined = await builtInNames(kind);
      for (const name of new Set([...predefined, ...(this.source?.names?.(kind) ?? [])])) {
        const entry = { kind, name, label: "", builtIn: predefined.includes(name) };
        try {
          const { plugin } = await this.search(kind, name);
          const { label, needs, gives } = (plugin ?? {}) as Partial<PluginEntry>;
          if (label !== undefined) entries.push({ ...entry, label, needs, gives });
        } catch (error) {
          entries.push({ ...entry, fault: messageOf(error) });
        }
      }
    }
    return entries;
  }

  private async search<Kind extends PluginKind>(
    kind: Kind,
    name: string,
  ): Promise<{ plugin?: Plugins[Kind]; sawModule?: boolean }> {
    const builtIn = await builtInPlugin(kind, name);
    let sawModule = false;
    for await (const module of builtIn ? [builtIn] : (this.source?.find(kind, name) ?? [])) {
      const plugin = await pluginIn(kind, name, module);
      if (plugin) return { plugin };
      sawModule = true;
    }
    return { sawModule };
  }
}
