// The home page, and the pages that list the manual by module or by category.
import type { Element, ElementContent } from "hast";
import { classed, element, link, onLines, textNode } from "../../formats/html/hast.ts";
import { withoutExtension } from "../../syntax/paths.ts";
import type { PageContent } from "../content/page.ts";
import { isGroup, pagesOf } from "../groups.ts";
import { type Entry, HOME_PATH, type Listing, type SitePlan } from "../model.ts";
import { article, editLink, ending } from "./article.ts";
import { breakable, counted, entryAddress, labelled, list, optional, titleBlock } from "./parts.ts";
import type { View } from "./view.ts";

/** With more groups than this, a row of links to them comes first. */
const MAX_GROUPS_AT_A_GLANCE = 8;

export function homeView(plan: SitePlan, content?: PageContent): View {
  const { home, navigation, categories } = plan;
  const lede = home ? (home.description === plan.title ? "" : home.description) : counted(plan.pages.length, "page");
  const hasOwnTitle = home?.markdown && home.name !== withoutExtension(home.source);
  const heading = titleBlock(hasOwnTitle ? home.name : plan.title, lede);
  const chips = shortcuts(categories, HOME_PATH, "Categories");
  const main = [
    classed("div", "hero", [heading]),
    ...(content ? [article(content)] : []),
    ...(chips.length > 0
      ? [labelled("p", "overline", "Categories"), ...chips, labelled("p", "overline", "All pages")]
      : []),
    ...groups(navigation, HOME_PATH),
    ...(content ? ending(content) : []),
    ...editLink(plan, home),
  ];
  return { path: HOME_PATH, title: "", description: home?.description, page: home, main };
}

export function listingView({ title, path, entries }: Listing): View {
  const named = entries.filter(isGroup);
  const loose = entries.filter((entry) => !isGroup(entry));
  const others: Entry[] = loose.length > 0 ? [{ label: "Other pages", description: "", children: loose }] : [];
  const lede = `${counted(pagesOf(entries).length, "page")} in ${counted(named.length, "group")}`;
  return {
    path,
    title,
    main: [titleBlock(title, lede), ...shortcuts(named, path, title), ...groups([...named, ...others], path)],
  };
}

function shortcuts(entries: readonly Entry[], path: string, name: string): Element[] {
  if (entries.length <= MAX_GROUPS_AT_A_GLANCE) return [];
  const links = entries.map((entry) => [
    element("a", { href: entryAddress(entry, path), "data-count": entry.children.length }, [textNode(entry.label)]),
  ]);
  return [element("nav", { "aria-label": name }, [list("ul", links, "chips")])];
}

/** A section for each group, and a grid of cards for each run of pages between them. */
function groups(entries: readonly Entry[], path: string, level = 2): Element[] {
  const parts: Element[] = [];
  for (const entry of entries) {
    if (isGroup(entry)) parts.push(group(entry, path, level));
    else {
      if (parts.at(-1)?.tagName !== "ul") parts.push(classed("ul", "cards"));
      parts.at(-1)?.children.push(element("li", {}, card(entry, path)), textNode("\n"));
    }
  }
  return parts;
}

function group(entry: Entry, path: string, level: number): Element {
  const label = link(entry.page || entry.url ? entryAddress(entry, path) : undefined, breakable(entry.label));
  const heading = element("header", {}, [
    element(`h${Math.min(level, 6)}`, {}, label),
    ...optional("p", "about", entry.description),
  ]);
  const content = element("div", {}, onLines(groups(entry.children, path, level + 1)));
  return element("section", { className: ["group"], id: entry.listedAt?.anchor }, [heading, content]);
}

function card(entry: Entry, path: string): ElementContent[] {
  const about = optional("span", "about", entry.description === entry.label ? "" : entry.description);
  return link(entryAddress(entry, path), [classed("span", "name", breakable(entry.label)), textNode(" "), ...about]);
}
