import type { Element } from "hast";
import { classed, element, onLines, textNode } from "../../formats/html/hast.ts";
import type { PageContent } from "../content/page.ts";
import { moduleTitleOf, trailTo } from "../groups.ts";
import { type Entry, HOME_PATH, type SitePage, type SitePlan } from "../model.ts";
import { foldedOutline, sideOutline } from "./outline.ts";
import { breakable, entryAddress, labelled, linkTo, list, titleBlock } from "./parts.ts";
import type { View } from "./view.ts";

export function articleView(plan: SitePlan, page: SitePage, content: PageContent): View {
  const { path, description, tree } = page;
  const trail = trailTo(page, plan.navigation);
  const title = trail.at(-1)?.label ?? page.name;
  const moduleTitle = moduleTitleOf(page);
  const facts = [
    tree.section ? `${page.name}(${tree.section})` : "",
    tree.version ? `Version ${tree.version}` : "",
    moduleTitle === plan.title || moduleTitle === description ? "" : moduleTitle,
  ].filter(Boolean);
  const heading = titleBlock(
    title,
    description === title ? "" : description,
    [breadcrumbs(trail.slice(0, -1), path)],
    facts.length > 0
      ? [
          list(
            "ul",
            facts.map((fact) => [textNode(fact)]),
            "facts",
          ),
        ]
      : [],
  );
  const main = [
    heading,
    ...foldedOutline(page),
    article(content),
    ...ending(content),
    ...editLink(plan, page),
    ...neighbours(plan, page),
  ];
  return { path, title, description, page, main, outline: sideOutline(page) };
}

export function article({ body }: PageContent): Element {
  return classed("article", "doctools", onLines(body));
}

export function ending({ ending }: PageContent): Element[] {
  return ending.length > 0 ? [classed("footer", "ending", onLines(ending))] : [];
}

export function editLink({ editUrl }: SitePlan, page?: SitePage): Element[] {
  if (!editUrl || !page) return [];
  const href = editUrl.replaceAll("{path}", page.source.split("/").map(encodeURIComponent).join("/"));
  return [classed("p", "edit", [element("a", { href }, [textNode("Edit this page")])])];
}

function breadcrumbs(groups: readonly Entry[], path: string): Element {
  const links = groups.map((group) => [element("a", { href: entryAddress(group, path) }, [textNode(group.label)])]);
  const home = [linkTo({ path: HOME_PATH }, path, [textNode("Home")])];
  return element("nav", { className: ["breadcrumbs"], "aria-label": "Breadcrumbs" }, [list("ol", [home, ...links])]);
}

function neighbours({ readingOrder: order }: SitePlan, page: SitePage): Element[] {
  const at = order.findIndex((entry) => entry.page === page);
  const link = (entry: Entry | undefined, rel: string, caption: string): Element[] =>
    entry
      ? [
          element("a", { rel: [rel], href: entryAddress(entry, page.path) }, [
            labelled("span", "caption", caption),
            textNode(" "),
            classed("span", "name", breakable(entry.label)),
          ]),
        ]
      : [];
  const links = [...link(order[at - 1], "prev", "Previous"), ...link(order[at + 1], "next", "Next")];
  return links.length > 0 ? [element("nav", { className: ["neighbours"], "aria-label": "Nearby pages" }, links)] : [];
}
