import type { Element, ElementContent } from "hast";
import { element, textNode } from "../../formats/html/hast.ts";
import { isGroup, trailTo } from "../groups.ts";
import { type Entry, HOME_PATH, type SitePlan } from "../model.ts";
import type { View } from "./layout.ts";
import { breakable, entryAddress, labelled, linkTo, list } from "./parts.ts";

/** Beyond this, only the current group is listed in full: every page in every page would grow as the square. */
const MAX_UNFOLDED_PAGES = 80;

export function sidebar(plan: SitePlan, { path, page }: View): Element {
  const trail = trailTo(page, plan.navigation);
  const isLarge = plan.pages.length > MAX_UNFOLDED_PAGES;
  const current = (isCurrent: boolean): Element["properties"] => (isCurrent ? { "aria-current": "page" } : {});

  function link(entry: Entry, label = entry.label): Element {
    return element("a", { href: entryAddress(entry, path), ...current(entry === trail.at(-1)) }, breakable(label));
  }

  function item(entry: Entry): ElementContent[] {
    if (!isGroup(entry)) return [link(entry)];
    if (isLarge && !trail.includes(entry)) {
      const [first] = entry.children;
      const href = entryAddress(entry.page || entry.url || entry.children.length > 1 ? entry : first, path);
      return [
        element("a", { href, className: ["folded"], "data-count": entry.children.length }, breakable(entry.label)),
      ];
    }
    const items = [...(entry.page || entry.url ? [[link(entry, "Overview")]] : []), ...entry.children.map(item)];
    return [element("details", { open: "" }, [labelled("summary", "group-name", entry.label), list("ul", items)])];
  }

  const own = [
    { title: "Home", path: HOME_PATH },
    ...plan.listings,
    ...(plan.keywords.size > 0 ? [{ title: "Keywords", path: plan.paths.keywords }] : []),
  ].map((place) => [linkTo(place, path, [textNode(place.title)], current(place.path === path))]);

  // As a popover it opens and closes on a phone with no script; on a wide screen the style sheet shows it always.
  return element("nav", { id: "site-navigation", className: ["sidebar"], popover: "auto", "aria-label": "Manual" }, [
    list("ul", own, "overviews"),
    list("ul", plan.navigation.map(item)),
  ]);
}
