import type { FormatContext } from "../formats/format.ts";
import { oneLine } from "../languages/page/text.ts";
import { baseName, withoutExtension } from "../syntax/paths.ts";
import { allLandmarks } from "./landmarks.ts";
import type { SitePage, SitePlan, Target } from "./model.ts";
import { folderOf } from "./names.ts";

type Kind = Parameters<FormatContext["crossReference"]>[0];

const withoutRoot = (name: string): string => name.replace(/^::/, "");

/** Finds what a phrase names. Unlike tcllib, it puts a page before a keyword, and knows qualified commands. */
export class References {
  private readonly byName = new Map<string, SitePage[]>();
  /** By title and by file: too loose to tell what a `[cmd]` means. */
  private readonly byAlias = new Map<string, SitePage[]>();
  /** `undefined` for a command that several pages define. */
  private readonly commands = new Map<string, Target | undefined>();

  constructor(private readonly plan: SitePlan) {
    for (const page of plan.pages) {
      const name = withoutRoot(page.name);
      for (const key of [name, `${name}(${page.tree.section})`]) add(this.byName, key, page);
      for (const key of [page.description, baseName(page.source), withoutExtension(baseName(page.source))])
        add(this.byAlias, key, page);
      for (const { kind, title, slug } of allLandmarks(page.landmarks)) {
        const command = withoutRoot(title);
        if (kind !== "call" || !command.includes("::")) continue;
        if (!this.commands.has(command)) this.commands.set(command, { path: page.path, anchor: slug });
        else if (this.commands.get(command)?.path !== page.path) this.commands.set(command, undefined);
      }
    }
  }

  /** A page does not link to its own top. */
  find(kind: Kind, text: string, from: SitePage): Target | undefined {
    const name = withoutRoot(oneLine(text));
    if (kind === "keywords") return this.plan.keywords.get(oneLine(text))?.target;
    const isCommand = kind === "cmd" || kind === "syscmd";
    for (const key of isCommand ? [name] : [name, name.toLowerCase()]) {
      const pages = this.byName.get(key) ?? (isCommand ? undefined : this.byAlias.get(key));
      if (pages) return pages.includes(from) ? undefined : { path: nearest(pages, from).path };
      const other = isCommand ? this.commands.get(key) : this.plan.keywords.get(key)?.target;
      if (other) return other;
    }
    return undefined;
  }
}

function add(table: Map<string, SitePage[]>, key: string, page: SitePage): void {
  if (key && !table.get(key)?.push(page)) table.set(key, [page]);
}

function nearest(pages: readonly SitePage[], from: SitePage): SitePage {
  return pages.find(({ source }) => folderOf(source) === folderOf(from.source)) ?? pages[0];
}
