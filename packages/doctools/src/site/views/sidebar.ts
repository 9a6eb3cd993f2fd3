import type { Element, ElementContent } from "hast";
import { element, rawNode, textNode } from "../../formats/html/hast.ts";
import { serializeAll } from "../../formats/html/serialize.ts";
import { isGroup, trailTo } from "../groups.ts";
import { type Entry, HOME_PATH, type SitePlan, type Target } from "../model.ts";
import { breakable, entryAddress, labelled, linkTo, list } from "./parts.ts";
import type { View } from "./view.ts";

/** Beyond this, only the current group is listed in full: every page in every page would grow as the square. */
const MAX_UNFOLDED_PAGES = 80;
const MAX_ENTRIES = 200;

/** The last HTML of each entry that leads elsewhere. It is most of a small page, and the same in its neighbours. */
const lastWritten = new WeakMap<Entry, { href?: string; nodes: ElementContent[] }>();

function otherEntry(entry: Entry, path: string): ElementContent[] {
  const { page, url, label, children } = entry;
  const href = entryAddress(page || url || children.length !== 1 ? entry : children[0], path);
  const last = lastWritten.get(entry);
  if (last && last.href === href) return last.nodes;
  const properties = isGroup(entry) ? { href, className: ["folded"], "data-count": children.length } : { href };
  const nodes = [rawNode(serializeAll([element("a", properties, breakable(label))]))];
  lastWritten.set(entry, { href, nodes });
  return nodes;
}

export function sidebar(plan: SitePlan, { path, page }: View): Element {
  const trail = trailTo(page, plan.navigation);
  const isLarge = plan.pages.length > MAX_UNFOLDED_PAGES;
  const current = (isCurrent: boolean): "page" | undefined => (isCurrent ? "page" : undefined);

  function link(entry: Entry, label = entry.label): Element {
    const properties = { href: entryAddress(entry, path), "aria-current": current(entry === trail.at(-1)) };
    return element("a", properties, breakable(label));
  }

  /** Of a very long list, only the part around the current page. */
  function items(entries: readonly Entry[], listedAt: Target = { path: HOME_PATH }): ElementContent[][] {
    if (entries.length <= MAX_ENTRIES) return entries.map(item);
    const start = Math.max(0, entries.findIndex((entry) => trail.includes(entry)) - MAX_ENTRIES / 4);
    const all = linkTo(listedAt, path, [textNode(`All ${entries.length}…`)]);
    return [...entries.slice(start, start + MAX_ENTRIES / 2).map(item), [all]];
  }

  function item(entry: Entry): ElementContent[] {
    if ((isLarge || !isGroup(entry)) && !trail.includes(entry)) return otherEntry(entry, path);
    if (!isGroup(entry)) return [link(entry)];
    const rows = [
      ...(entry.page || entry.url ? [[link(entry, "Overview")]] : []),
      ...items(entry.children, entry.listedAt),
    ];
    return [element("details", { open: true }, [labelled("summary", "group-name", entry.label), list("ul", rows)])];
  }

  const own = [
    { title: "Home", path: HOME_PATH },
    ...plan.listings,
    ...(plan.keywords.size > 0 ? [{ title: "Keywords", path: plan.paths.keywords }] : []),
  ].map((place) => [linkTo(place, path, [textNode(place.title)], { "aria-current": current(place.path === path) })]);

  // As a popover it opens and closes on a phone with no script; on a wide screen the style sheet shows it always.
  return element("nav", { id: "site-navigation", className: ["sidebar"], popover: "auto", "aria-label": "Manual" }, [
    list("ul", own, "overviews"),
    list("ul", items(plan.navigation)),
  ]);
}
