import type { PluginKind } from "./plugin.ts";

type Loader = () => Promise<unknown>;

const reachable: Loader = () => import("../transforms/reachable.ts");
const realizable: Loader = () => import("../transforms/realizable.ts");

/** A plugin is loaded when it is asked for, so that a run pays only for those it uses. */
const BUILT_IN: Record<PluginKind, Record<string, Loader>> = {
  config: { peg: () => import("../configs/peg.ts") },
  reader: {
    peg: () => import("../readers/peg.ts"),
    hb: () => import("../readers/hb.ts"),
    ser: () => import("../readers/ser.ts"),
    lemon: () => import("../readers/lemon/index.ts"),
    treeser: () => import("../readers/treeser.ts"),
    doctools: () => import("../readers/doctools.ts"),
  },
  transform: {
    reachable,
    realizable,
    ranges: () => import("../transforms/ranges.ts"),
    descent: () => import("../transforms/descent.ts"),
    mecpu: () => import("../transforms/mecpu.ts"),
  },
  writer: {
    peg: () => import("../writers/peg.ts"),
    hb: () => import("../writers/hb.ts"),
    ser: () => import("../writers/ser.ts"),
    tpc: () => import("../writers/tpc.ts"),
    me: () => import("../writers/me.ts"),
    mecpu: () => import("../writers/mecpu.ts"),
    peggy: () => import("../writers/peggy.ts"),
    js: () => import("../writers/js.ts"),
    doctools: () => import("../writers/doctools.ts"),
    tree: () => import("../writers/tree.ts"),
    identity: () => import("../writers/identity.ts"),
    null: () => import("../writers/null.ts"),
  },
};

/** The names that the manual of tcllib's command uses. */
const ALIASES: Partial<Record<PluginKind, Record<string, Loader>>> = {
  transform: { reach: reachable, use: realizable },
};

export async function builtInPlugin(kind: PluginKind, name: string): Promise<unknown> {
  const loaders = { ...BUILT_IN[kind], ...ALIASES[kind] };
  if (Object.hasOwn(loaders, name)) return loaders[name]();
  return (await documentFormats(kind)).find((format) => format.name === name);
}

export async function builtInNames(kind: PluginKind): Promise<string[]> {
  const formats = await documentFormats(kind);
  return [...new Set([...Object.keys(BUILT_IN[kind]), ...formats.map((format) => format.name)])];
}

async function documentFormats(kind: PluginKind): Promise<readonly { name: string }[]> {
  return kind === "writer" ? (await import("../writers/document.ts")).formats : [];
}
