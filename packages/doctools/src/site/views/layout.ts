import type { Element, Root } from "hast";
import { classed, element, onLines, textNode } from "../../formats/html/hast.ts";
import { serializeHtml } from "../../formats/html/serialize.ts";
import { HOME_PATH, MISSING_PATH, SIGNATURE, type SitePlan } from "../model.ts";
import { addressOf } from "../names.ts";
import { canonicalUrl } from "../sitemap.ts";
import { labelled, linkTo } from "./parts.ts";
import { sidebar } from "./sidebar.ts";
import type { View } from "./view.ts";

export function renderView(plan: SitePlan, view: View): string {
  const columns = [
    sidebar(plan, view),
    element("main", { id: "site-main", tabindex: -1 }, onLines(view.main)),
    ...(view.outline ? [view.outline] : []),
  ];
  const body = [
    element("a", { className: ["skip"], href: `${view.path === MISSING_PATH ? MISSING_PATH : ""}#site-main` }, [
      textNode("Skip to the text"),
    ]),
    topBar(plan, view),
    classed("div", "columns", onLines(columns)),
  ];
  const html = element(
    "html",
    { lang: plan.language },
    onLines([head(plan, view), element("body", {}, onLines(body))]),
  );
  const root: Root = { type: "root", children: [{ type: "doctype" }, ...onLines([html])] };
  return serializeHtml(root);
}

/** The page for a missing address is shown at any depth, so its links need a base. */
function whereabouts(baseUrl: string, path: string): Element[] {
  if (path !== MISSING_PATH) return [element("link", { rel: ["canonical"], href: canonicalUrl(baseUrl, path) })];
  return [
    element("base", { href: new URL(baseUrl).pathname }),
    element("meta", { name: "robots", content: "noindex" }),
  ];
}

function head({ title, paths, baseUrl }: SitePlan, view: View): Element {
  const address = (path: string): string => addressOf({ path }, view.path);
  const meta = (name: string, content: string): Element => element("meta", { name, content });
  return element(
    "head",
    {},
    onLines([
      element("meta", { charSet: "UTF-8" }),
      meta("generator", SIGNATURE),
      meta("viewport", "width=device-width, initial-scale=1"),
      element("title", {}, [textNode(view.title && view.title !== title ? `${view.title} · ${title}` : title)]),
      ...(view.description ? [meta("description", view.description)] : []),
      ...(baseUrl ? whereabouts(baseUrl, view.path) : []),
      element("link", { rel: ["icon"], href: paths.logo ? address(paths.logo) : ICON }),
      element("link", { rel: ["stylesheet"], href: address(paths.style) }),
      // Not deferred: it sets the chosen theme before anything is drawn.
      element("script", {
        src: address(paths.script),
        "data-search": address(paths.search),
        "data-home": address(HOME_PATH),
      }),
      ...(view.head ?? []),
    ]),
  );
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#2458d3"/>' +
    '<path d="M13 9H9v14h4M19 9h4v14h-4" fill="none" stroke="#fff" stroke-width="3"/></svg>',
)}`;

function topBar({ title, paths }: SitePlan, view: View): Element {
  const button = (name: string, label: string, more: Element["properties"] = {}, children: Element[] = []): Element =>
    element("button", { type: "button", className: [`${name}-button`], "aria-label": label, ...more }, children);
  const logo = paths.logo ? [element("img", { src: addressOf({ path: paths.logo }, view.path), alt: "" })] : [];
  return classed("header", "top-bar", [
    button("menu", "Navigation", { popovertarget: "site-navigation" }),
    linkTo({ path: HOME_PATH }, view.path, [...logo, labelled("span", "name", title)], { className: ["brand"] }),
    ...(view.tools ?? []),
    button("search", "Search", { "aria-keyshortcuts": "/" }, [
      labelled("span", "name", "Search"),
      labelled("kbd", "key", "/"),
    ]),
    button("theme", "Switch between light and dark"),
  ]);
}
